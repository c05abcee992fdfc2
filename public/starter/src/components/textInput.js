(() => ({
  name: 'TextInput',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const property = B.getProperty(options.property);
    const label = B.useText(options.label) || (property && property.label);
    const hint = B.useText(options.hint);
    const field = useRef(null);
    const [, setOptions] = useOptions();
    const [edit, setEdit] = useState(null);

    // Typing overwrites the number option, but a form must reset to the number it started with.
    const isNumber = options.kind === 'number';
    const [firstNumber] = useState(options.number);
    const startNumber = isDev ? options.number : firstNumber;
    const given = B.useText(options.value, { rawValue: true });

    // A moment is stored in UTC, and the field shows it in the visitor's time zone.
    const moment = options.kind === 'datetime-local' && Date.parse(given) ? new Date(given) : null;
    const local = moment && new Date(moment.getTime() - moment.getTimezoneOffset() * 60000);
    const start = local ? local.toISOString().slice(0, 19) : given || (isNumber ? startNumber : '');
    const name = options.actionVariableId || (property && property.name);
    // When the clocks go back a local time is two moments, so an untouched one is sent as it came.
    const sendsGiven = Boolean(moment) && !edit;

    // Global interactions read options, so the option is stored before the trigger fires.
    const handleChange = ({ target: { value } }) => {
      if (isNumber) setOptions({ number: Number(value) });
      setEdit({ value });
    };
    useEffect(() => {
      if (edit) B.triggerEvent('onChange', edit.value);
    }, [edit]);

    B.defineFunction('Focus', () => field.current.focus());

    const isHidden = options.kind === 'hidden';
    const Control = options.kind === 'multiline' ? 'textarea' : 'input';
    const attributes =
      Control === 'textarea'
        ? { rows: 3 }
        : {
            type: options.kind,
            step: /^(number|time|datetime)/.test(options.kind) ? 'any' : undefined,
          };

    return (
      <label
        className={includeStyling(classes.root)}
        style={isHidden && !isDev ? { display: 'none' } : undefined}
      >
        <span className={classes.label}>
          {label}
          {options.required && (
            <span className={classes.required} aria-hidden="true">
              {' '}
              *
            </span>
          )}
        </span>
        <Control
          key={start}
          {...attributes}
          ref={field}
          className={classes.control}
          name={sendsGiven ? undefined : name}
          defaultValue={start}
          placeholder={options.placeholder}
          required={options.required}
          readOnly={isDev}
          onChange={handleChange}
        />
        {sendsGiven && <input type="hidden" name={name} value={given} />}
        {hint && <span className={classes.hint}>{hint}</span>}
      </label>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const primary = look.getColor('Primary');

    return {
      root: {
        display: 'flex',
        flexDirection: 'column',
        gap: '0.375rem',
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
      label: { color: ink(0.87), fontWeight: 500 },
      required: { color: look.getColor('Danger') },
      control: {
        boxSizing: 'border-box',
        width: '100%',
        padding: '0.625rem 0.75rem',
        border: `1px solid ${ink(0.22)}`,
        borderRadius: '0.5rem',
        backgroundColor: look.getColor('White'),
        color: ink(0.9),
        font: 'inherit',
        lineHeight: '1.25rem',
        resize: B.env === 'dev' ? 'none' : 'vertical',
        // On the canvas a click selects the component instead of the field.
        pointerEvents: B.env === 'dev' ? 'none' : 'auto',
        '&:focus': { borderColor: primary, outline: `3px solid ${B.color.alpha(primary, 0.2)}` },
        '&::placeholder': { color: ink(0.45) },
      },
      hint: { color: ink(0.6), fontSize: '0.8125rem' },
    };
  },
}))();
