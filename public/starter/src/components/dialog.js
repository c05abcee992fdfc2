(() => ({
  name: 'Dialog',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const dialog = useRef(null);
    const [shown, setShown] = useState(options.visible);
    useEffect(() => setShown(options.visible), [options.visible]);

    B.defineFunction('Show', () => setShown(true));
    B.defineFunction('Hide', () => setShown(false));
    B.defineFunction('Toggle', () => setShown((current) => !current));

    // The browser's own modal brings the focus trap and the Escape key with it.
    useEffect(() => {
      const element = dialog.current;
      if (!element || element.open === shown) return;
      if (shown) element.showModal();
      else element.close();
    }, [shown]);

    const handleClose = () => {
      setShown(false);
      B.triggerEvent('onClose');
    };
    const handleClick = (event) => {
      if (options.closeOnBackdrop && event.target === dialog.current) setShown(false);
    };

    const title = B.useText(options.title);
    const content = (
      <div className={classes.content}>
        {title && <h2 className={classes.title}>{title}</h2>}
        {isDev && children.length === 0 ? <div className={classes.empty}>Dialog</div> : children}
      </div>
    );

    // A real modal would cover the canvas, so design mode shows it in place.
    if (isDev)
      return (
        <div className={includeStyling(classes.stage)}>
          <div className={classes.panel}>{content}</div>
        </div>
      );

    return (
      <dialog
        ref={dialog}
        className={includeStyling(classes.panel)}
        aria-label={title}
        onClose={handleClose}
        onClick={handleClick}
      >
        {content}
      </dialog>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');

    return {
      stage: { padding: `3rem ${space('M')}`, borderRadius: '0.75rem', backgroundColor: ink(0.06) },
      panel: {
        width: ({ options }) => options.width || '28rem',
        maxWidth: B.env === 'dev' ? '100%' : 'calc(100% - 2rem)',
        margin: 'auto',
        padding: 0,
        border: 0,
        borderRadius: '1rem',
        backgroundColor: look.getColor('White'),
        boxShadow: `0 0 0 1px ${ink(0.05)}, 0 24px 48px -16px ${ink(0.3)}`,
        '&::backdrop': { backgroundColor: ink(0.45) },
      },
      content: { display: 'flex', flexDirection: 'column', gap: space('S'), padding: space('L') },
      title: {
        margin: 0,
        color: ink(0.9),
        fontFamily: font,
        fontSize: look.getFontSize('Title6', 'Desktop'),
        fontWeight: 700,
        letterSpacing: '-0.02em',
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
