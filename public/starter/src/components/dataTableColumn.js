(() => ({
  name: 'DataTableColumn',
  type: 'TABLE_COLUMN',
  allowedTypes: [],
  orientation: 'VERTICAL',
  jsx: (() => {
    const { Property } = B;
    const property = B.getProperty(options.property);

    // The table draws each column once per row, and says which part it wants.
    if (parent.part !== 'cell' && parent.part !== 'sample') {
      return (
        <div role="columnheader" className={includeStyling(`${classes.cell} ${classes.header}`)}>
          {B.useText(options.header) || (property ? property.label : 'Column')}
        </div>
      );
    }

    const sample = options.samples.split('\n')[parent.sample];
    const value = parent.part === 'cell' ? property && <Property id={options.property} /> : sample;

    return (
      <div role="cell" className={classes.cell}>
        {value && <span className={classes[options.display]}>{value}</span>}
        {!value && parent.part === 'sample' && (
          <span className={classes.blank} style={{ width: `${[6, 4, 7, 5][parent.sample]}rem` }} />
        )}
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const primary = look.getColor('Primary');

    return {
      cell: {
        display: 'table-cell',
        width: ({ options }) => options.width || 'auto',
        padding: '0.875rem 1.25rem',
        borderBottom: `1px solid ${ink(0.08)}`,
        fontFamily: font,
        textAlign: ({ options }) => options.align,
        verticalAlign: 'middle',
      },
      header: {
        paddingTop: '0.625rem',
        paddingBottom: '0.625rem',
        color: ink(0.6),
        fontSize: '0.8125rem',
        fontWeight: 500,
        whiteSpace: 'nowrap',
      },
      plain: { color: ink(0.7) },
      strong: { color: ink(0.9), fontWeight: 500 },
      badge: {
        padding: '0.25rem 0.625rem',
        borderRadius: '1rem',
        backgroundColor: B.color.alpha(primary, 0.1),
        color: primary,
        fontSize: '0.75rem',
        fontWeight: 500,
        whiteSpace: 'nowrap',
        '&:empty': { display: 'none' },
      },
      blank: {
        display: 'inline-block',
        height: '0.5rem',
        borderRadius: '0.25rem',
        backgroundColor: ink(0.1),
      },
    };
  },
}))();
