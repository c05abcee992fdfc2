(() => ({
  name: 'DataTable',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['TABLE_COLUMN'],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Children, InteractionScope, ModelProvider } = B;
    const [page, setPage] = useState(0);
    const pageSize = Math.max(1, Number(options.pageSize) || 10);
    const showSamples = isDev || !options.model;
    const sortBy = B.getProperty(options.sortBy);
    const { loading, error, data, refetch } = B.useAllQuery(
      options.model,
      {
        rawFilter: B.useFilter(options.filter),
        skip: page * pageSize,
        take: pageSize,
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

    const samples = [0, 1, 2, 3].slice(0, pageSize);
    const total = showSamples ? samples.length : (data && data.totalCount) || 0;
    const lastPage = Math.max(0, Math.ceil(total / pageSize) - 1);
    // A refetch can leave fewer pages than the one being shown.
    useEffect(() => {
      if (data && page > lastPage) setPage(lastPage);
    }, [data, page, lastPage]);

    const handleRowClick = (record, context) => B.triggerEvent('onRowClick', record, context);

    const rows = showSamples
      ? samples.map((sample) => (
          <div key={sample} role="row" className={classes.row}>
            <Children part="sample" sample={sample}>
              {children}
            </Children>
          </div>
        ))
      : records.map((record) => (
          <ModelProvider key={record.id} id={options.model} value={record}>
            <InteractionScope model={options.model}>
              {(context) => (
                <div
                  role="row"
                  className={classes.row}
                  onClick={() => handleRowClick(record, context)}
                >
                  <Children part="cell">{children}</Children>
                </div>
              )}
            </InteractionScope>
          </ModelProvider>
        ));
    const title = B.useText(options.title);

    return (
      <div className={includeStyling(classes.root)}>
        {title && <h2 className={classes.title}>{title}</h2>}
        {isDev && children.length === 0 ? (
          <div className={classes.status}>Add a table column</div>
        ) : (
          <div className={classes.scroller}>
            <div role="table" aria-label={title} className={classes.table}>
              <div role="row" className={classes.head}>
                <Children part="header">{children}</Children>
              </div>
              {rows}
            </div>
          </div>
        )}
        {status && <div className={classes.status}>{status}</div>}
        <div className={classes.footer}>
          <span className={classes.count}>
            Page {page + 1} of {lastPage + 1}
          </span>
          <button
            type="button"
            className={classes.pager}
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          >
            Previous
          </button>
          <button
            type="button"
            className={classes.pager}
            disabled={page >= lastPage}
            onClick={() => setPage(page + 1)}
          >
            Next
          </button>
        </div>
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');
    const primary = look.getColor('Primary');

    return {
      root: {
        boxSizing: 'border-box',
        width: '100%',
        overflow: 'hidden',
        border: `1px solid ${ink(0.1)}`,
        borderRadius: '0.75rem',
        backgroundColor: look.getColor('White'),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
      title: {
        margin: 0,
        padding: '1.125rem 1.25rem',
        borderBottom: `1px solid ${ink(0.08)}`,
        color: ink(0.9),
        fontSize: '1.125rem',
        fontWeight: 700,
      },
      scroller: { overflowX: 'auto' },
      table: { display: 'table', width: '100%' },
      head: { display: 'table-row', backgroundColor: ink(0.025) },
      row: { display: 'table-row', '&:hover': { backgroundColor: B.color.alpha(primary, 0.04) } },
      status: {
        padding: space('XL'),
        color: ink(0.6),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        textAlign: 'center',
      },
      footer: {
        display: 'flex',
        alignItems: 'center',
        gap: space('S'),
        padding: '0.75rem 1.25rem',
      },
      count: { marginRight: 'auto', color: ink(0.6) },
      pager: {
        padding: '0.375rem 0.75rem',
        border: `1px solid ${ink(0.2)}`,
        borderRadius: '0.5rem',
        background: 'none',
        color: ink(0.87),
        font: 'inherit',
        fontWeight: 500,
        cursor: 'pointer',
        '&:disabled': { opacity: 0.45, pointerEvents: 'none' },
      },
    };
  },
}))();
