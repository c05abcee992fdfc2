// The scripts and style sheets that a set lists for its pages, as an application does for a chart library.

export const isWebAddress = (listed: string): boolean => /^https?:\/\//i.test(listed);

/** The URLs of font services have `css` in their path, and no extension. */
export const isStyleSheet = (listed: string): boolean => /(\.css|\/css\d?)($|[?#])/i.test(listed);

export const isPageFile = (path: string): boolean => /\.(js|css)$/i.test(path);
