/** The given members, and for any other name a stand-in that can say what is missing. */
export function withStubs(
  members: Record<string, unknown>,
  makeStandIn: (name: string) => unknown,
): object {
  const all = new Map(Object.entries(members));
  return new Proxy(members, {
    get(_, name) {
      if (typeof name !== 'string') return undefined;
      // Cache the stand-in, because React remounts a component whose identity changes.
      if (!all.has(name)) all.set(name, makeStandIn(name));
      return all.get(name);
    },
  });
}
