(() => ({
  name: 'Button',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  styleType: 'BUTTON',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Icon, Link } = B;
    const [disabled, setDisabled] = useState(options.disabled);
    useEffect(() => setDisabled(options.disabled), [options.disabled]);

    B.defineFunction('Enable', () => setDisabled(false));
    B.defineFunction('Disable', () => setDisabled(true));

    const handleClick = (event) => {
      if (!isDev) B.triggerEvent('onClick', event);
    };

    const className = includeStyling(`${classes.root} ${classes.styled}`);
    const content = (
      <>
        {B.useText(options.caption)}
        {options.icon !== 'None' && <Icon name={options.icon} className={classes.icon} />}
      </>
    );
    const isLink = options.behavior === 'link' && Boolean(options.page && options.page.id);

    if (isLink && !isDev && !disabled) {
      return (
        <Link endpoint={options.page} className={className} onClick={handleClick}>
          {content}
        </Link>
      );
    }

    // A disabled element swallows clicks, and the canvas needs them to select it.
    return (
      <button
        type={options.behavior === 'submit' && !isDev ? 'submit' : 'button'}
        className={className}
        disabled={disabled && !isDev}
        aria-disabled={disabled}
        onClick={handleClick}
      >
        {content}
      </button>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const primary = look.getColor('Primary');

    return {
      root: {
        display: 'inline-flex',
        alignItems: 'center',
        justifyContent: 'center',
        gap: '0.5rem',
        boxSizing: 'border-box',
        width: ({ options }) => (options.fullWidth ? '100%' : 'fit-content'),
        padding: '0.625rem 1.125rem',
        border: 0,
        borderRadius: '0.5rem',
        backgroundColor: primary,
        color: look.getColor('White'),
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        fontWeight: 500,
        lineHeight: '1.25rem',
        textDecoration: 'none',
        cursor: 'pointer',
        '&:hover': { backgroundImage: `linear-gradient(${ink(0.07)}, ${ink(0.07)})` },
        '&:focus-visible': { outline: `2px solid ${primary}`, outlineOffset: 2 },
        '&[aria-disabled="true"]': { opacity: 0.5, backgroundImage: 'none', cursor: 'default' },
      },
      // The node's style arrives as plain CSS and goes over the defaults above.
      styled: ({ style }) => ({ ...style }),
      icon: { '&&': { fontSize: '1.125rem' } },
    };
  },
}))();
