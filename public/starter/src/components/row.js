(() => ({
  name: 'Row',
  type: 'BODY_COMPONENT',
  allowedTypes: ['LAYOUT_COMPONENT'],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    return (
      <div className={includeStyling(classes.root)}>
        <div className={classes.columns}>
          {isDev && children.length === 0 ? (
            <div className={classes.empty}>Add a column</div>
          ) : (
            children
          )}
        </div>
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
        boxSizing: 'border-box',
        width: '100%',
        padding: ({ options }) => [options.padding].flat().map(space).join(' '),
        backgroundColor: ({ options }) => {
          const color = look.getColor(options.background);
          return options.tint && options.background !== 'Transparent'
            ? B.color.alpha(color, 0.07)
            : color;
        },
      },
      columns: {
        // Columns read this variable to take their share of the gaps out of their width.
        '--row-gap': ({ options }) => space(options.gap),
        display: 'flex',
        flexWrap: 'wrap',
        gap: 'var(--row-gap)',
        alignItems: ({ options }) => options.align,
        maxWidth: ({ options }) => options.maxWidth || 'none',
        margin: '0 auto',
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
