(() => ({
  name: 'Tab',
  type: 'TAB_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Icon } = B;
    // Outside Tabs there is nothing to switch between, so the panel just shows.
    const isActive = !parent.tabsId || parent.active === index;
    const labelId = `${parent.tabsId}-${index}`;

    if (parent.part === 'label') {
      return (
        <button
          type="button"
          id={labelId}
          role="tab"
          aria-selected={isActive}
          className={classes.label}
          onClick={() => parent.select(index)}
        >
          {options.icon !== 'None' && <Icon name={options.icon} className={classes.icon} />}
          {B.useText(options.title)}
        </button>
      );
    }

    // Hidden rather than removed, so that what was typed into it survives a switch.
    return (
      <div
        role="tabpanel"
        aria-labelledby={labelId}
        hidden={!isActive}
        className={includeStyling(classes.panel)}
      >
        {isDev && children.length === 0 ? <div className={classes.empty}>Tab</div> : children}
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');

    return {
      label: {
        display: 'flex',
        flex: 'none',
        alignItems: 'center',
        gap: '0.5rem',
        padding: '0.75rem 1rem',
        border: 0,
        background: 'none',
        color: ink(0.6),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        fontWeight: 500,
        cursor: 'pointer',
        '&:hover': { color: ink(0.9) },
        '&[aria-selected="true"]': {
          color: 'var(--tabs-accent)',
          boxShadow: 'inset 0 -2px var(--tabs-accent)',
        },
      },
      icon: { '&&': { fontSize: '1.125rem' } },
      panel: {
        display: 'flex',
        flexDirection: 'column',
        gap: ({ options }) => space(options.gap),
        padding: ({ options }) => [options.padding].flat().map(space).join(' '),
        '&[hidden]': { display: 'none' },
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
