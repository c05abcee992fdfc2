(() => ({
  name: 'Icon',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const { Icon } = B;

    return (
      <span className={includeStyling(classes.root)} aria-hidden="true">
        <Icon name={options.icon} className={classes.glyph} />
      </span>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);

    return {
      root: {
        display: 'inline-grid',
        placeItems: 'center',
        flex: 'none',
        width: '1em',
        height: '1em',
        borderRadius: '0.25em',
        color: ({ options }) => look.getColor(options.color),
        backgroundColor: ({ options }) =>
          options.tile ? B.color.alpha(look.getColor(options.color), 0.1) : 'transparent',
        fontSize: ({ options }) => look.getIconSize(options.size || 'S'),
        '--glyph-size': ({ options }) => (options.tile ? '0.55em' : '1em'),
      },
      // Doubled to outweigh the size that the platform gives its icons.
      glyph: { '&&': { fontSize: 'var(--glyph-size)' } },
    };
  },
}))();
