import type { ReactNode } from 'react';

const TOKEN =
  /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\b(?:import|export|default|from|const|return|true|false|undefined)\b(?!:))/;

/** One line of JavaScript or TypeScript. */
export function highlightCode(line: string): ReactNode {
  if (/^\s*(\/[/*]|\*)/.test(line)) return <span className="faint">{line}</span>;
  return line.split(TOKEN).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className={/^\w/.test(part) ? 'json-literal' : 'json-text'}>
        {part}
      </span>
    ),
  );
}
