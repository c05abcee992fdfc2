(() => ({
  name: 'Checkbox',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const property = B.getProperty(options.property);
    const label = B.useText(options.label) || (property && property.label);
    const hint = B.useText(options.hint);

    const given = B.useText(options.value, { rawValue: true });
    const isChecked = given && !isDev ? given === 'true' : options.checked;
    const handleChange = (event) => B.triggerEvent('onChange', event.target.checked);
    // On the canvas a click selects the component instead of ticking it.
    const handleClick = (event) => {
      if (isDev) event.preventDefault();
    };

    return (
      <label className={includeStyling(classes.root)}>
        <input
          key={String(isChecked)}
          type="checkbox"
          className={classes.control}
          name={options.actionVariableId || (property && property.name)}
          defaultChecked={isChecked}
          required={options.required}
          onClick={handleClick}
          onChange={handleChange}
        />
        <span className={classes.text}>
          <span className={classes.label}>
            {label}
            {options.required && (
              <span className={classes.required} aria-hidden="true">
                {' '}
                *
              </span>
            )}
          </span>
          {hint && <span className={classes.hint}>{hint}</span>}
        </span>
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
        gap: '0.625rem',
        fontFamily: font,
        fontSize: look.getFontSize('Body2', 'Desktop'),
        lineHeight: '1.25rem',
        cursor: 'pointer',
      },
      control: {
        flex: 'none',
        width: '1.125rem',
        height: '1.125rem',
        margin: '1px 0 0',
        accentColor: primary,
      },
      text: { display: 'flex', flexDirection: 'column' },
      label: { color: ink(0.87), fontWeight: 500 },
      required: { color: look.getColor('Danger') },
      hint: { color: ink(0.6), fontSize: '0.8125rem' },
    };
  },
}))();
