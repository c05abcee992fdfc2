/** More than a set has components or pop-ups, and few enough that typing does not fill the memory. */
const MOST_KEPT = 500;

/** Parses each text once. Nothing for one that does not parse, which another rule tells. */
export function memoized<Facts>(
  read: (code: string) => Facts,
): (code: string) => Facts | undefined {
  const known = new Map<string, Facts | undefined>();
  return (code) => {
    if (!known.has(code)) {
      if (known.size >= MOST_KEPT) known.clear();
      try {
        known.set(code, read(code));
      } catch {
        known.set(code, undefined);
      }
    }
    return known.get(code);
  };
}
