/** Names come from users' files, and must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

/** For messages beside the output. */
export const say = (...lines: readonly string[]): void =>
  lines.forEach((line) => console.error(printable(line)));
