(() => ({
  name: 'DataContainer',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const rawFilter = B.useFilter(options.filter);

    if (B.env === 'dev' || !options.model)
      return (
        <div className={includeStyling(classes.root)}>
          {children.length === 0 ? (
            <div className={classes.empty}>Add what the record shows</div>
          ) : (
            children
          )}
        </div>
      );

    return (
      <div className={includeStyling(classes.root)}>
        <B.GetOne modelId={options.model} rawFilter={rawFilter}>
          {({ data, refetch }) => {
            B.defineFunction('Refetch', () => refetch());
            return data ? children : null;
          }}
        </B.GetOne>
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);

    return {
      root: { display: 'flex', flexDirection: 'column', gap: look.getSpacing('M', 'Desktop') },
      empty: {
        display: 'grid',
        placeItems: 'center',
        minHeight: '4rem',
        border: `1px dashed ${ink(0.25)}`,
        borderRadius: '0.5rem',
        color: ink(0.55),
        fontFamily: `${look.getFontFamily('Body1')}, system-ui, sans-serif`,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
    };
  },
}))();
