(() => ({
  name: 'SelectInput',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const property = B.getProperty(options.property);
    const label = B.useText(options.label) || (property && property.label);
    const hint = B.useText(options.hint);
    const field = useRef(null);

    // A list property brings its own choices.
    const listed = ((property && property.values) || []).map(({ value }) => value);
    const typed = B.useText(options.choices)
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
    const texts = Array.from(new Set(listed.length > 0 ? listed : typed));

    // A relation offers the records at its other end.
    const relatedId = property && property.referenceModelId;
    const { data } = B.useAllQuery(relatedId, { take: 200 }, !relatedId);
    const naming = relatedId && B.getProperty(B.getModel(relatedId).labelPropertyId);
    const choices = relatedId
      ? ((data && data.results) || []).map((record) => [
          record.id,
          record[naming ? naming.name : 'id'],
        ])
      : property && property.kind === 'object'
        ? property.allowedValues.map(({ uuid, answer }) => [uuid, answer])
        : texts.map((text) => [text, text]);

    const handleChange = (event) => B.triggerEvent('onChange', event.target.value);
    B.defineFunction('Focus', () => field.current.focus());

    const name = options.actionVariableId || (property && property.name);
    const isMultiple = options.kind === 'multiple';
    const given = B.useText(options.value, { rawValue: true });

    if (options.kind === 'radio')
      return (
        <div className={includeStyling(classes.root)} role="radiogroup" aria-label={label}>
          <span className={classes.label}>{label}</span>
          {choices.map(([value, text], position) => (
            <label key={value}>
              <input
                ref={position === 0 ? field : undefined}
                type="radio"
                name={name || label}
                value={value}
                defaultChecked={String(value) === given}
                required={options.required}
                onChange={handleChange}
              />{' '}
              {text}
            </label>
          ))}
          {hint && <span className={classes.hint}>{hint}</span>}
        </div>
      );

    return (
      <label className={includeStyling(classes.root)}>
        <span className={classes.label}>
          {label}
          {options.required && (
            <span className={classes.required} aria-hidden="true">
              {' '}
              *
            </span>
          )}
        </span>
        <span className={isMultiple ? undefined : classes.frame}>
          <select
            key={`${given} ${choices.length}`}
            ref={field}
            defaultValue={isMultiple ? given.split(', ') : given}
            className={classes.control}
            name={name}
            multiple={isMultiple}
            required={options.required}
            onChange={handleChange}
          >
            {!isMultiple && <option value="">{B.useText([options.placeholder].flat())}</option>}
            {choices.map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        </span>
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
        padding: '0.625rem 2.25rem 0.625rem 0.75rem',
        border: `1px solid ${ink(0.22)}`,
        borderRadius: '0.5rem',
        backgroundColor: look.getColor('White'),
        color: ink(0.9),
        font: 'inherit',
        lineHeight: '1.25rem',
        appearance: 'none',
        // On the canvas a click selects the component instead of the field.
        pointerEvents: B.env === 'dev' ? 'none' : 'auto',
        '&:focus': { borderColor: primary, outline: `3px solid ${B.color.alpha(primary, 0.2)}` },
      },
      hint: { color: ink(0.6), fontSize: '0.8125rem' },
      frame: {
        position: 'relative',
        '&::after': {
          content: '""',
          position: 'absolute',
          top: 'calc(50% - 6px)',
          right: '1rem',
          width: 6,
          height: 6,
          border: `solid ${ink(0.55)}`,
          borderWidth: '0 2px 2px 0',
          transform: 'rotate(45deg)',
          pointerEvents: 'none',
        },
      },
    };
  },
}))();
