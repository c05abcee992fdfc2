(() => ({
  name: 'NavBar',
  type: 'BODY_COMPONENT',
  allowedTypes: ['CONTENT_COMPONENT'],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Icon, Link } = B;
    const brand = (
      <>
        {options.icon !== 'None' && (
          <span className={classes.mark}>
            <Icon name={options.icon} className={classes.icon} />
          </span>
        )}
        {B.useText(options.title)}
      </>
    );
    const hasHome = !isDev && Boolean(options.homePage && options.homePage.id);

    return (
      <header className={includeStyling(classes.root)}>
        <div className={classes.bar}>
          {hasHome ? (
            <Link endpoint={options.homePage} className={classes.brand}>
              {brand}
            </Link>
          ) : (
            <span className={classes.brand}>{brand}</span>
          )}
          <nav className={classes.items}>
            {isDev && children.length === 0 ? (
              <div className={classes.empty}>Menu items</div>
            ) : (
              children
            )}
          </nav>
        </div>
      </header>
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
        padding: `0.75rem ${space('XL')}`,
        borderBottom: `1px solid ${ink(0.1)}`,
        backgroundColor: ({ options }) => look.getColor(options.background),
      },
      bar: {
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'center',
        justifyContent: 'space-between',
        gap: space('M'),
        maxWidth: ({ options }) => options.maxWidth || 'none',
        margin: '0 auto',
      },
      brand: {
        display: 'flex',
        alignItems: 'center',
        gap: '0.625rem',
        color: ({ options }) => look.getColor(options.color),
        fontFamily: font,
        fontSize: '1.125rem',
        fontWeight: 700,
        textDecoration: 'none',
      },
      mark: {
        display: 'grid',
        placeItems: 'center',
        width: '2rem',
        height: '2rem',
        borderRadius: '0.5rem',
        backgroundColor: primary,
        color: look.getColor('White'),
      },
      icon: { '&&': { fontSize: '1.25rem' } },
      items: { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: '0.25rem' },
      empty: {
        display: 'grid',
        placeItems: 'center',
        flex: 1,
        padding: '0.625rem 2rem',
        border: `1px dashed ${ink(0.25)}`,
        borderRadius: '0.5rem',
        color: ink(0.55),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
    };
  },
}))();
