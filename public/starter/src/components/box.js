(() => ({
  name: 'Box',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const [shown, setShown] = useState(options.visible);
    useEffect(() => setShown(options.visible), [options.visible]);

    B.defineFunction('Show', () => setShown(true));
    B.defineFunction('Hide', () => setShown(false));
    B.defineFunction('Toggle', () => setShown((current) => !current));

    // A hidden box stays on the canvas, or nobody could select it.
    if (!shown && !isDev) return null;

    return (
      <div className={includeStyling(classes.root)}>
        {isDev && children.length === 0 ? <div className={classes.empty}>Box</div> : children}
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
        flexDirection: ({ options }) => options.direction,
        flexWrap: ({ options }) => (options.direction === 'row' ? 'wrap' : 'nowrap'),
        alignItems: ({ options }) => options.align,
        justifyContent: ({ options }) => options.justify,
        gap: ({ options }) => space(options.gap),
        boxSizing: 'border-box',
        minHeight: ({ options }) => options.minHeight || 'auto',
        padding: ({ options }) => [options.padding].flat().map(space).join(' '),
        borderRadius: ({ options }) => (options.rounded ? '0.75rem' : '0px'),
        backgroundColor: ({ options }) => {
          const color = look.getColor(options.background);
          return options.tint && options.background !== 'Transparent'
            ? B.color.alpha(color, 0.07)
            : color;
        },
        opacity: ({ options }) => (B.env === 'dev' && !options.visible ? 0.6 : 1),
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
