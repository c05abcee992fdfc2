import { useFrameTroubles } from './frame-troubles';
import { ArrowUp, Trash2 } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { setCanvasSettings } from '../../../document/edits/prefabs';
import { normalizePath } from '../../../set/evaluate/resolve-import';
import { decodeText } from '../../../set/files/decode-text';
import { isPageFile, isWebAddress } from '../../../set/files/page-files';
import { baseName } from '../../../set/files/paths';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { useSession, useSetValue } from '../../state/hooks';
import { IconButton } from '../../widgets/IconButton';
import { useServer } from '../linked-folder/server-store';
import { replaceAssets, useWorkspace } from '../workspace/workspace';

/** The scripts and style sheets that the set's pages load, in their order. */
export function PageFileList(): ReactElement {
  const { root } = useSession();
  const listed = useSetValue(({ canvas }) => canvas.pageFiles) ?? [];
  const { faults } = useFrameTroubles(({ canvas }) => canvas);
  const open = useWorkspace((workspace) => workspace.open);
  const isLinked = useServer(({ linkedSetId }) => linkedSetId === open?.id);
  const [typed, setTyped] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const chooser = useRef<HTMLInputElement>(null);
  const change = (pageFiles: readonly string[]): void =>
    root.edit('Change the page’s scripts', (draft) =>
      setCanvasSettings(draft, { pageFiles: [...new Set(pageFiles)] }),
    );

  const add = (): void => {
    const name = isWebAddress(typed.trim())
      ? typed.trim()
      : normalizePath(typed.trim().replaceAll('\\', '/'));
    const isUsable = isWebAddress(name) ? URL.canParse(name) : isLinked && isPageFile(name);
    setRefusal(
      isUsable
        ? undefined
        : isLinked
          ? 'Give a .js or .css file in the set’s folder, or a web address.'
          : 'Give a web address, or choose a file.',
    );
    if (!isUsable) return;
    change([...listed, name]);
    setTyped('');
  };
  const keep = async (file: File): Promise<void> => {
    // Match by name, so that a chosen file can supply a listed one that the set was opened without.
    const path =
      listed.find((each) => !isWebAddress(each) && baseName(each) === file.name) ?? file.name;
    const text = decodeText(file.name, new Uint8Array(await file.arrayBuffer()));
    const { readAssets } = root.status;
    const others = readAssets.pageFiles?.filter((each) => each.path !== path) ?? [];
    if (open) await replaceAssets(open, { ...readAssets, pageFiles: [...others, { path, text }] });
    change([...listed, path]);
    setRefusal(undefined);
  };
  const whyNotLoaded = (name: string): string | undefined => {
    return faults.find(({ path }) => path === name)?.message;
  };

  return (
    <section className="stack parts" aria-label="Scripts and style sheets">
      <h3>Scripts and style sheets</h3>
      <p className="hint">
        List what the application’s pages load, such as a chart or map library. The canvas and Play
        load them first, in this order.
      </p>
      {listed.length > 0 && (
        <ul className="part-list">
          {listed.map((name, index) => (
            <li key={name}>
              <div className="grow">
                <p>{name}</p>
                {whyNotLoaded(name) && <p className="failure">{whyNotLoaded(name)}</p>}
              </div>
              <IconButton
                icon={ArrowUp}
                label={`Load ${name} earlier`}
                tip="Load earlier"
                disabled={index === 0}
                onClick={() => change(listed.toSpliced(index, 1).toSpliced(index - 1, 0, name))}
              />
              <IconButton
                icon={Trash2}
                label={`Remove ${name}`}
                tip="Remove"
                onClick={() => change(listed.toSpliced(index, 1))}
              />
            </li>
          ))}
        </ul>
      )}
      <form
        className="row"
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <input
          className="input grow"
          aria-label="Script or style sheet"
          placeholder={isLinked ? 'vendor/chart.js, or a web address' : 'A web address'}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button type="submit" className="button" disabled={typed.trim() === ''}>
          Add
        </button>
        {!isLinked && (
          <button type="button" className="button" onClick={() => chooser.current?.click()}>
            Choose a file…
          </button>
        )}
        <input
          ref={chooser}
          type="file"
          accept=".js,.css"
          hidden
          onChange={({ target }) => {
            const [file] = target.files ?? [];
            if (file) keep(file).catch((error: unknown) => setRefusal(describeError(error)));
            target.value = '';
          }}
        />
      </form>
      {refusal && <Notice tone="error">{refusal}</Notice>}
    </section>
  );
}
