(() => ({
  name: 'DataList',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { InteractionScope, ModelProvider } = B;
    const limit = Math.max(1, Number(options.limit) || 12);
    const showSamples = isDev || !options.model;
    const sortBy = B.getProperty(options.sortBy);
    const { loading, error, data, refetch } = B.useAllQuery(
      options.model,
      {
        rawFilter: B.useFilter(options.filter),
        skip: 0,
        take: limit,
        variables: sortBy ? { sort: { field: sortBy.name, order: options.order } } : {},
      },
      showSamples,
    );
    const records = (data && data.results) || [];

    B.defineFunction('Refetch', () => {
      if (!showSamples) refetch();
    });

    let status = '';
    if (!showSamples && records.length === 0) status = loading ? 'Loading…' : options.emptyText;
    if (!showSamples && error) status = 'The records could not be loaded.';

    if (isDev && children.length === 0)
      return <div className={includeStyling(classes.empty)}>Add what each record shows</div>;
    if (status) return <div className={includeStyling(classes.status)}>{status}</div>;

    const handleItemClick = (record, context) => B.triggerEvent('onItemClick', record, context);

    const items = showSamples
      ? [0, 1, 2].slice(0, limit).map((sample) => (
          <div key={sample} role="listitem" className={classes.item}>
            {children}
          </div>
        ))
      : records.map((record) => (
          <ModelProvider key={record.id} id={options.model} value={record}>
            <InteractionScope model={options.model}>
              {(context) => (
                <div
                  role="listitem"
                  className={classes.item}
                  onClick={() => handleItemClick(record, context)}
                >
                  {children}
                </div>
              )}
            </InteractionScope>
          </ModelProvider>
        ));

    return (
      <div role="list" className={includeStyling(classes.root)}>
        {items}
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');

    return {
      root: {
        display: 'grid',
        gridTemplateColumns: ({ options }) =>
          options.layout === 'grid'
            ? `repeat(auto-fill, minmax(min(${options.itemWidth || '14rem'}, 100%), 1fr))`
            : 'minmax(0, 1fr)',
        gap: ({ options }) => space(options.gap),
        width: '100%',
      },
      item: { display: 'grid', minWidth: 0 },
      status: {
        padding: space('XL'),
        color: ink(0.6),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        textAlign: 'center',
      },
      empty: {
        display: 'grid',
        placeItems: 'center',
        flex: 1,
        minHeight: '4rem',
        border: `1px dashed ${ink(0.25)}`,
        borderRadius: '0.5rem',
        color: ink(0.55),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
    };
  },
}))();
