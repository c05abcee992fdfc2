(() => ({
  name: 'DataTableColumn',
  type: 'TABLE_COLUMN',
  allowedTypes: [],
  orientation: 'VERTICAL',
  jsx: (() => {
    const { Property } = B;
    const property = B.getProperty(options.property);

    const header = (
      <div role="columnheader" className={includeStyling(`${classes.cell} ${classes.header}`)}>
        {B.useText(options.header) || (property ? property.label : 'Column')}
      </div>
    );
    const cell = (value, fallback) => (
      <div role="cell" className={classes.cell}>
        {value ? <span className={classes[options.display]}>{value}</span> : fallback}
      </div>
    );
    const sample = (row) =>
      cell(
        String(options.samples).split('\n')[row],
        <span className={classes.blank} style={{ width: `${[6, 4, 7, 5][row]}rem` }} />,
      );

    // The table draws each column once per row, and says which part it wants.
    if (parent.part === 'header') return header;
    if (parent.part === 'sample') return sample(parent.sample);
    if (parent.part === 'cell') return cell(property && <Property id={options.property} />);

    // Outside a table it shows as a table of one column.
    return (
      <div role="table" className={classes.alone}>
        {[header, sample(0), sample(1), sample(2)].map((content, row) => (
          <div key={row} role="row" className={classes.row}>
            {content}
          </div>
        ))}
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
      alone: {
        display: 'table',
        minWidth: '14rem',
        border: `solid ${ink(0.08)}`,
        borderWidth: '1px 1px 0',
        fontSize: look.getFontSize('Body2', 'Desktop'),
      },
      row: { display: 'table-row' },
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
