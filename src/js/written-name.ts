/** Compiling turns an imported `Icon` into `_componentsdk.Icon`. Returns the name as its author wrote it. */
export function writtenName(name: string, code: string): string {
  const member = /^_\w+$/.test(name)
    ? new RegExp(`\\b${name}\\.(\\w+)`).exec(code)?.[1]
    : undefined;
  return member === undefined || member === 'default' ? name : member;
}
