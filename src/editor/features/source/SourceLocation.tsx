import type { ReactElement } from 'react';
import type { Place } from '../../../set/patch/protocol';
import { useSource } from './source-store';

/** The end of a path that says enough: most files of a set are called `index`, and a pop-up as its prefab. */
function shortName(file: string): string {
  const parts = file.split('/');
  const telling = parts.findLastIndex(
    (part) => !/^(index|options|styles|advanced|validation)\b/.test(part),
  );
  const start = parts[telling - 1] === 'popups' ? telling - 1 : Math.max(telling, 0);
  return parts.slice(start).join('/');
}

export function SourceLocation({ place: { file, line } }: { readonly place: Place }): ReactElement {
  return (
    <button
      type="button"
      className="place-link truncate"
      title={`Show ${file} at line ${line}`}
      onClick={() => useSource.setState({ dialog: { file, line } })}
    >
      {shortName(file)}:{line}
    </button>
  );
}
