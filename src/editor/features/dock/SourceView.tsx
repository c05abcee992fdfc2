import pLimit from 'p-limit';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { entryOf } from '../../../document/convert';
import type { Id } from '../../../document/records';
import type { SourceFormat } from '../../../set/write/source-paths';
import { describeError } from '../../../ui/ErrorBoundary';
import { CodeLines } from '../../widgets/CodeLines';
import { highlightCode } from '../../widgets/highlight-code';
import { sourceWriter } from '../export/source-writer';
import { useSettledVersion } from './use-settled-version';

const FILE_MARK = '// File: ';

const highlight = (line: string): ReactNode =>
  line.startsWith(FILE_MARK) ? <span className="source-file">{line}</span> : highlightCode(line);

interface SourceViewProps {
  readonly prefabId: Id;
  readonly format: SourceFormat;
}

export function SourceView({ prefabId, format }: SourceViewProps): ReactElement {
  const doc = useSettledVersion();
  const [text, setText] = useState('// Writing…');
  const [queue] = useState(() => pLimit(1));
  useEffect(() => {
    const controller = new AbortController();
    // Write one at a time, and skip the requests that a newer one has replaced.
    queue(async () => {
      if (controller.signal.aborted || !doc.read.find(prefabId)) return;
      const files = await sourceWriter().writePrefabsSource([entryOf(doc.read, prefabId)], format);
      setText(Array.from(files, ([path, content]) => `${FILE_MARK}${path}\n${content}`).join('\n'));
    }).catch((error: unknown) =>
      setText(`// This prefab cannot be written as source: ${describeError(error)}`),
    );
    return () => controller.abort();
  }, [doc, prefabId, format, queue]);
  return <CodeLines label="Source" lines={text.split('\n')} render={highlight} />;
}
