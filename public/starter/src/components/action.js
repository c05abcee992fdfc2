(() => ({
  name: 'Action',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const [run, { error }] = B.useActionJs(options.actionId, {
      onCompleted: ({ action }) => B.triggerEvent('onSuccess', action.results),
      onError: (cause) => B.triggerEvent('onError', cause),
    });
    B.defineFunction('Run', () => run());

    const runsFor = B.useText(options.runsFor);
    useEffect(() => {
      if (runsFor && !isDev) run();
    }, [runsFor]);

    if (isDev) return <div className={includeStyling(classes.mark)}>Runs an action</div>;
    return error ? (
      <p role="alert" className={includeStyling(classes.error)}>
        {error.message}
      </p>
    ) : null;
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const text = {
      fontFamily: `${look.getFontFamily('Body1')}, system-ui, sans-serif`,
      fontSize: look.getFontSize('Body2', 'Desktop'),
    };

    return {
      mark: {
        ...text,
        padding: '0.5rem 0.75rem',
        border: `1px dashed ${ink(0.25)}`,
        borderRadius: '0.5rem',
        color: ink(0.55),
      },
      error: { ...text, margin: 0, color: look.getColor('Danger') },
    };
  },
}))();
