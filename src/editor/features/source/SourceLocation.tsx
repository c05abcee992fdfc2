import type { ReactElement } from 'react';
import type { Place } from '../../../set/patch/protocol';
import { useSource } from './source-store';

/** The end of a path that identifies it. Most files are called `index`, and a pop-up is named like its prefab. */
function shortName(file: string): string {
  const parts = file.split('/');
  const lastSpecific = parts.findLastIndex(
    (part) => !/^(index|options|styles|advanced|validation)\b/.test(part),
  );
  const start = parts[lastSpecific - 1] === 'popups' ? lastSpecific - 1 : Math.max(lastSpecific, 0);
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
