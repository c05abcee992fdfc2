(() => ({
  name: 'Tabs',
  type: 'CONTAINER_COMPONENT',
  allowedTypes: ['TAB_COMPONENT'],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const { Children } = B;
    const [chosen, setChosen] = useState(null);
    const [id] = useState(() => B.generateUUID());

    // Child selectors count from 1, and may point past a tab that has since been removed.
    const first = Number(isDev ? options.designTab : options.startTab) || 1;
    const clamp = (position) => Math.max(0, Math.min(position, children.length - 1));
    const active = clamp(chosen === null ? first - 1 : chosen);

    const select = (position) => {
      if (isDev) return;
      setChosen(clamp(position));
      B.triggerEvent('onChange', clamp(position) + 1);
    };
    B.defineFunction('Next', () => select(active + 1));
    B.defineFunction('Previous', () => select(active - 1));

    if (isDev && children.length === 0)
      return <div className={includeStyling(classes.empty)}>Add a tab</div>;

    // Each tab is drawn twice: once as its label and once as its panel.
    const shared = { tabsId: id, active, select };
    return (
      <div className={includeStyling(classes.root)}>
        <div className={classes.labels} role="tablist">
          <Children {...shared} part="label">
            {children}
          </Children>
        </div>
        <Children {...shared} part="panel">
          {children}
        </Children>
      </div>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const font = `${look.getFontFamily('Body1')}, system-ui, sans-serif`;
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const space = (size) => (size ? look.getSpacing(size, 'Desktop') : '0px');

    return {
      root: { width: '100%' },
      labels: {
        '--tabs-accent': ({ options }) => look.getColor(options.color),
        display: 'flex',
        justifyContent: ({ options }) => options.align,
        gap: space('S'),
        overflowX: 'auto',
        boxShadow: `inset 0 -1px ${ink(0.12)}`,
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
