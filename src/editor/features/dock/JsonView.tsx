import { type ReactElement, type ReactNode, useMemo } from 'react';
import { assemble } from '../../../document/convert';
import type { Id } from '../../../document/records';
import { seededId } from '../../../prefab/common/ids';
import { resolvePrefab } from '../../../prefab/resolve';
import { CodeLines } from '../../widgets/CodeLines';
import { useSettledVersion } from './use-settled-version';

function highlight(line: string): ReactNode {
  const [, indent = '', key, rest = ''] = /^(\s*)("(?:[^"\\]|\\.)*": )?(.*)$/.exec(line) ?? [];
  const kind = rest.startsWith('"')
    ? 'json-text'
    : /^[\w-]/.test(rest)
      ? 'json-literal'
      : undefined;
  return (
    <>
      {indent}
      {key}
      <span className={kind}>{rest}</span>
    </>
  );
}

export function JsonView({
  id,
  isResolved,
}: {
  readonly id: Id;
  readonly isResolved: boolean;
}): ReactElement {
  const doc = useSettledVersion();
  const lines = useMemo(() => {
    const value = doc.read.find(id) ? assemble(doc.read, id) : null;
    return JSON.stringify(isResolved ? resolvePrefab(value, seededId) : value, null, 2).split('\n');
  }, [doc, id, isResolved]);

  return <CodeLines label="JSON" lines={lines} render={highlight} />;
}
