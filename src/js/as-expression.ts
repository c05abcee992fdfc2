/** In brackets, with every line where it was. */
export const asExpression = (source: string): string => `(${source.trimEnd().replace(/;$/, '')}\n)`;
