/** Wraps source in parentheses, without changing its line numbers. */
export const asExpression = (source: string): string => `(${source.trimEnd().replace(/;$/, '')}\n)`;
