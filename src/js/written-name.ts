/** Compiling turns an imported `Icon` into `_componentsdk.Icon`. Gives the name that its author wrote. */
export function writtenName(name: string, code: string): string {
  const member = /^_\w+$/.test(name)
    ? new RegExp(`\\b${name}\\.(\\w+)`).exec(code)?.[1]
    : undefined;
  return member === undefined || member === 'default' ? name : member;
}
