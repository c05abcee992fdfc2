(() => ({
  name: 'Divider',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    return <hr className={includeStyling(classes.root)} />;
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');

    return {
      root: {
        flex: 'none',
        width: '100%',
        height: ({ options }) => look.getBorderSize(options.thickness || 'S'),
        margin: ({ options }) => `${space(options.spacing)} 0`,
        border: 0,
        backgroundColor: ({ options }) => look.getColor(options.color),
      },
    };
  },
}))();
