(() => ({
  name: 'Text',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const isDev = B.env === 'dev';
    const Tag = /^(h[1-6]|span|div|small|label)$/.test(options.element)
      ? String(options.element)
      : 'p';
    // A global interaction writes a bare string where the sidebar writes a list of parts.
    const content = B.useText([].concat(options.content));

    return (
      <Tag className={includeStyling(classes.root)}>
        {isDev && !content ? <span className={classes.empty}>Empty text</span> : content}
      </Tag>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);

    const fontSize =
      (device) =>
      ({ options }) =>
        look.getFontSize(options.font, device);
    const isTitle = (name) => String(name).startsWith('Title');

    return {
      root: {
        '--size-mobile': fontSize('Mobile'),
        '--size-portrait': fontSize('Portrait'),
        '--size-landscape': fontSize('Landscape'),
        '--size-desktop': fontSize('Desktop'),
        margin: 0,
        color: ({ options }) => look.getColor(options.color),
        fontFamily: ({ options }) => `${look.getFontFamily(options.font)}, system-ui, sans-serif`,
        fontSize: 'var(--size-mobile)',
        fontWeight: ({ options }) =>
          options.weight === 'theme' ? look.getFontWeight(options.font) : options.weight,
        letterSpacing: ({ options }) => (isTitle(options.font) ? '-0.02em' : 'normal'),
        lineHeight: ({ options }) => (isTitle(options.font) ? 1.15 : 1.6),
        textAlign: ({ options }) => options.align,
        whiteSpace: 'pre-line',
        overflowWrap: 'break-word',
        [`@media ${B.mediaMinWidth(600)}`]: { fontSize: 'var(--size-portrait)' },
        [`@media ${B.mediaMinWidth(960)}`]: { fontSize: 'var(--size-landscape)' },
        [`@media ${B.mediaMinWidth(1280)}`]: { fontSize: 'var(--size-desktop)' },
      },
      empty: { opacity: 0.5, fontStyle: 'italic' },
    };
  },
}))();
