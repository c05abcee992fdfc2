(() => ({
  name: 'Card',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    return (
      <div className={includeStyling(classes.root)}>
        {isDev && children.length === 0 ? <div className={classes.empty}>Card</div> : children}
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
        display: 'flex',
        flexDirection: 'column',
        gap: ({ options }) => space(options.gap),
        boxSizing: 'border-box',
        width: '100%',
        maxWidth: ({ options }) => options.maxWidth || 'none',
        padding: ({ options }) => [options.padding].flat().map(space).join(' '),
        border: `1px solid ${ink(0.1)}`,
        borderRadius: '0.75rem',
        backgroundColor: ({ options }) => look.getColor(options.background),
        boxShadow: ({ options }) =>
          options.raised ? `0 1px 2px ${ink(0.04)}, 0 12px 28px -12px ${ink(0.16)}` : 'none',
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
