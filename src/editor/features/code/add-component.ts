import { putCodeEdit } from '../../../document/edits/code';
import { addPrefab, freePrefabName } from '../../../document/edits/prefabs';
import { camelCase } from '../../../prefab/common/names';
import { backToDesign } from '../../state/mode-store';
import { showCode } from '../../state/open-code';
import type { Session } from '../../state/session';
import { useSource } from '../source/source-store';
import { CodeReader } from './code-reader';

/** "star rating" becomes `StarRating`. */
export const componentNameFor = (title: string): string =>
  camelCase(title).replace(/^./, (first) => first.toUpperCase());

export function whyComponentNameIsRefused(
  { catalog, status }: Session,
  title: string,
): string | undefined {
  const name = componentNameFor(title);
  if (!/^[A-Z]/.test(name)) return 'Start its name with a letter from A to Z.';
  const taken = [...catalog.components.keys()].find(
    (other) => other.toLowerCase() === name.toLowerCase(),
  );
  if (taken !== undefined) return `The set already has a component named ${taken}.`;
  return status.drawn.catalog.components.has(name)
    ? `The base set has a component named ${name}, which this one would replace.`
    : undefined;
}

/** Adds the component and its prefab as one undo step. Throws if the new code cannot be read. */
export async function addComponent(
  session: Session,
  title: string,
  takesChildren: boolean,
): Promise<void> {
  const request = { name: componentNameFor(title), takesChildren };
  const { workingCopy } = useSource.getState();
  // Include the files as they were read, since a component deleted here may still have its file.
  const others = [
    ...(session.status.readAssets.codeFiles ?? []),
    ...(session.assets.codeFiles ?? []),
  ].filter(({ role }) => role === 'component');
  // Imported on use, because it brings in Prettier, which is large.
  const { newComponentFile, newComponentPrefab } =
    await import('../../../set/patch/print/new-component');
  const { path, text } = await newComponentFile(
    request,
    session.assets,
    others,
    await workingCopy?.source(),
  );
  const reader = new CodeReader();
  const reading = await reader.read(path, 'component', text).finally(() => reader.dispose());
  if (!reading.built) throw new Error(reading.problems[0]?.message);
  backToDesign();
  session.view.setState({ nodeTab: 'values' });
  session.edit(
    'New component',
    (draft) => {
      putCodeEdit(draft, { path, role: 'component', original: null, text, ...reading });
      return addPrefab(draft, {
        prefab: newComponentPrefab(request, freePrefabName(draft, title)),
        isPartial: false,
      });
    },
    { then: (id) => session.select(session.doc.read.prefab(id).children[0]) },
  );
  showCode(session, { path, part: 'jsx' });
}
