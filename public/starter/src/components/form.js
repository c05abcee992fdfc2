(() => ({
  name: 'Form',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['BODY_COMPONENT', 'CONTAINER_COMPONENT', 'CONTENT_COMPONENT'],
  orientation: 'VERTICAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const form = useRef(null);
    const [input, setInput] = useState(null);
    const [send, { loading }] = B.useAction(options.action, {
      variables: { input },
      onCompleted: (data) => {
        if (options.resetOnSuccess && form.current) form.current.reset();
        B.triggerEvent('onSuccess', data.actionb5);
      },
      onError: (error) => B.triggerEvent('onError', error),
    });

    // The action takes its input while rendering, so it is sent one render after the submit.
    useEffect(() => {
      if (input) send();
    }, [input]);

    const valueOf = (field) => {
      if (field.type === 'select-multiple')
        return Array.from(field.selectedOptions, ({ value }) => value);
      if (field.type === 'checkbox') return field.checked;
      if (field.type === 'number') return field.value === '' ? null : Number(field.value);
      return field.value;
    };
    const handleSubmit = (event) => {
      event.preventDefault();
      if (isDev || loading) return;
      const fields = Array.from(form.current.elements).filter(
        (field) => field.name && (field.type !== 'radio' || field.checked),
      );
      const values = Object.fromEntries(fields.map((field) => [field.name, valueOf(field)]));
      B.triggerEvent('onSubmit', values);
      // Without an input variable, each field goes to the action's variable of the same name.
      if (options.action) setInput(options.inputName ? { [options.inputName]: values } : values);
    };

    B.defineFunction('Submit', () => form.current.requestSubmit());
    B.defineFunction('Reset', () => form.current.reset());

    const model = B.getModel(options.model);

    return (
      <form
        ref={form}
        className={includeStyling(classes.root)}
        aria-label={model && model.name}
        aria-busy={loading}
        onSubmit={handleSubmit}
      >
        {isDev && children.length === 0 ? <div className={classes.empty}>Form</div> : children}
      </form>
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
        margin: 0,
        '&[aria-busy="true"]': { opacity: 0.6 },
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
