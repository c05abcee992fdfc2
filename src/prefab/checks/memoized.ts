/** The limit exceeds a set's components or pop-ups, and keeps typing from filling the memory. */
const MAX_CACHED = 500;

/** Parses each text once. Returns undefined for a syntax error, which another rule reports. */
export function memoized<Facts>(
  read: (code: string) => Facts,
): (code: string) => Facts | undefined {
  const known = new Map<string, Facts | undefined>();
  return (code) => {
    if (!known.has(code)) {
      if (known.size >= MAX_CACHED) known.clear();
      try {
        known.set(code, read(code));
      } catch {
        known.set(code, undefined);
      }
    }
    return known.get(code);
  };
}
