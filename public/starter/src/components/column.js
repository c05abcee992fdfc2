(() => ({
  name: 'Column',
  type: 'LAYOUT_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    return (
      <div className={includeStyling(classes.root)}>
        {isDev && children.length === 0 ? <div className={classes.empty}>Column</div> : children}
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
        '--column-share': ({ options }) => String(options.width / 12),
        display: 'flex',
        flexDirection: 'column',
        gap: ({ options }) => space(options.gap),
        boxSizing: 'border-box',
        width: '100%',
        minWidth: 0,
        padding: ({ options }) => [options.padding].flat().map(space).join(' '),
        [`@media ${B.mediaMinWidth(600)}`]: {
          // The spare fraction of a pixel keeps rounding from wrapping a full row.
          width:
            'calc((100% + var(--row-gap, 0px)) * var(--column-share) - var(--row-gap, 0px) - 0.1px)',
        },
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
