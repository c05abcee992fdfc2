/** Replaces control characters, so that names from users' files cannot send escape codes to the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');

/** Prints messages to stderr, apart from the command's output. */
export const printToStderr = (...lines: readonly string[]): void =>
  lines.forEach((line) => console.error(printable(line)));
