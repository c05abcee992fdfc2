(() => ({
  name: 'Image',
  type: 'CONTENT_COMPONENT',
  allowedTypes: [],
  orientation: 'HORIZONTAL',
  jsx: (() => {
    const description = B.useText(options.description);
    const file = B.usePublicFile(options.file);
    const sources = { file: file && file.url, url: B.useText(options.url) };
    const source = sources[options.source];

    if (source)
      return <img className={includeStyling(classes.root)} src={source} alt={description} />;

    // Drawn in place, so it follows the theme and stands in until a picture is chosen.
    return (
      <svg
        className={includeStyling(classes.root)}
        viewBox="0 0 480 360"
        role="img"
        aria-label={description}
      >
        <circle cx="250" cy="180" r="176" className={classes.wash} />
        <g className={classes.panel}>
          <rect x="36" y="48" width="392" height="256" rx="14" />
        </g>
        <g className={classes.muted}>
          {[58, 72, 86].map((x) => (
            <circle key={x} cx={x} cy="68" r="4" />
          ))}
          <rect x="36" y="86" width="392" height="1" />
          {[138, 160, 182].map((y, row) => (
            <rect key={y} x="56" y={y} width={56 - row * 8} height="8" rx="4" />
          ))}
          <rect x="148" y="126" width="140" height="7" rx="3.5" />
        </g>
        <rect x="48" y="104" width="80" height="22" rx="6" className={classes.wash} />
        <rect x="56" y="111" width="48" height="8" rx="4" className={classes.strong} />
        <rect x="148" y="106" width="88" height="11" rx="5.5" className={classes.heading} />
        {[44, 68, 56, 88, 76, 104, 128].map((height, bar) => (
          <rect
            key={height}
            x={148 + bar * 38}
            y={282 - height}
            width="26"
            height={height}
            rx="6"
            className={bar === 6 ? classes.strong : classes.soft}
          />
        ))}
        <g className={classes.panel}>
          <rect x="8" y="236" width="128" height="92" rx="12" />
          <rect x="324" y="22" width="148" height="56" rx="12" />
        </g>
        <circle cx="50" cy="282" r="22" className={classes.track} />
        <path d="M50 260a22 22 0 1 1-22 22" className={classes.progress} />
        <circle cx="352" cy="50" r="14" className={classes.success} />
        <path d="m346 50 4.5 4.5 8-9" className={classes.tick} />
        <g className={classes.heading}>
          <rect x="88" y="270" width="32" height="9" rx="4.5" />
          <rect x="376" y="39" width="56" height="8" rx="4" />
        </g>
        <g className={classes.muted}>
          <rect x="88" y="287" width="22" height="7" rx="3.5" />
          <rect x="376" y="54" width="78" height="7" rx="3.5" />
        </g>
      </svg>
    );
  })(),
  styles: (B) => (theme) => {
    const look = new B.Styling(theme);
    const ink = (opacity) => B.color.alpha(look.getColor('Black'), opacity);
    const primary = look.getColor('Primary');
    const line = { fill: 'none', strokeLinecap: 'round', strokeLinejoin: 'round' };

    return {
      root: {
        display: 'block',
        width: ({ options }) => options.width || '100%',
        maxWidth: '100%',
        height: 'auto',
        overflow: 'visible',
        borderRadius: ({ options }) => (options.rounded ? '0.75rem' : '0px'),
      },
      panel: {
        fill: look.getColor('White'),
        filter: `drop-shadow(0 0 0.5px ${ink(0.2)}) drop-shadow(0 10px 14px ${ink(0.1)})`,
      },
      wash: { fill: B.color.alpha(primary, 0.1) },
      soft: { fill: B.color.alpha(primary, 0.25) },
      strong: { fill: primary },
      heading: { fill: ink(0.7) },
      muted: { fill: ink(0.12) },
      success: { fill: look.getColor('Success') },
      track: { ...line, stroke: B.color.alpha(primary, 0.15), strokeWidth: 9 },
      progress: { ...line, stroke: primary, strokeWidth: 9 },
      tick: { ...line, stroke: look.getColor('White'), strokeWidth: 2.5 },
    };
  },
}))();
