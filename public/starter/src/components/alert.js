(() => ({
  name: 'Alert',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Icon } = B;
    const [shown, setShown] = useState(options.visible);
    useEffect(() => setShown(options.visible), [options.visible]);

    B.defineFunction('Show', () => setShown(true));
    B.defineFunction('Hide', () => setShown(false));
    B.defineFunction('Toggle', () => setShown((current) => !current));

    // A hidden alert stays on the canvas, or nobody could select it.
    if (!shown && !isDev) return null;

    const icons = { Info: 'Info', Success: 'CheckCircle', Warning: 'Warning', Danger: 'Error' };
    const title = B.useText(options.title);

    return (
      <div
        className={includeStyling(classes.root)}
        role={options.severity === 'Danger' ? 'alert' : 'status'}
      >
        <span className={classes.badge}>
          <Icon name={icons[options.severity]} className={classes.icon} />
        </span>
        <div>
          {title && <div className={classes.title}>{title}</div>}
          {B.useText(options.message)}
        </div>
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);

    return {
      root: {
        display: 'flex',
        gap: '0.75rem',
        padding: ({ options }) => (options.filled ? '0.75rem 1rem' : '0px'),
        borderRadius: '0.5rem',
        backgroundColor: ({ options }) =>
          options.filled ? B.color.alpha(look.getColor(options.severity), 0.1) : 'transparent',
        color: ink(0.72),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        lineHeight: '1.375rem',
        opacity: ({ options }) => (B.env === 'dev' && !options.visible ? 0.6 : 1),
      },
      badge: {
        display: 'flex',
        flex: 'none',
        color: ({ options }) => look.getColor(options.severity),
      },
      icon: { '&&': { fontSize: '1.375rem' } },
      title: { color: ink(0.9), fontWeight: 500 },
    };
  },
}))();
