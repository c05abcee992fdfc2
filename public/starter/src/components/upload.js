(() => ({
  name: 'Upload',
  type: 'CONTENT_COMPONENT',
  allowedTypes: ['CONTENT_COMPONENT'],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const property = B.getProperty(options.property);
    const [upload, { data, error }] = B.usePresignedUpload({ propertyId: property && property.id });
    const current = B.useProperty(options.property);
    const handleChange = ({
      target: {
        files: [file],
      },
    }) => {
      if (file) upload(file.type, file);
    };

    return (
      <label className={includeStyling(classes.root)}>
        <span className={classes.label}>
          {B.useText(options.label) || (property && property.label)}
        </span>
        <input
          type="file"
          accept={options.accept}
          disabled={B.env === 'dev'}
          onChange={handleChange}
        />
        {/* Without a new file it sends nothing, so that a record keeps the one that it has. */}
        {data && (
          <input
            type="hidden"
            name={options.actionVariableId || (property && property.name)}
            value={data}
          />
        )}
        {error && <span role="alert">{error.message}</span>}
        {!data && current && current.name && <span>It now holds {current.name}.</span>}
        {children}
      </label>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);

    return {
      root: {
        display: 'flex',
        flexDirection: 'column',
        gap: '0.375rem',
        fontFamily: `${look.getFontFamily('Body1')}, system-ui, sans-serif`,
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
      label: { color: ink(0.87), fontWeight: 500 },
    };
  },
}))();
