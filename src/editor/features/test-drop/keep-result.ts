import { assemble } from '../../../document/convert';
import { addPrefab, freePrefabName } from '../../../document/edits/prefabs';
import { asSourcePrefab } from '../../../prefab/checks/as-source';
import { quote } from '../../../prefab/common/quoting';
import { prefabName } from '../../../prefab/fields';
import { viewPrefab } from '../../../prefab/views';
import { ask, showToast } from '../../state/feedback';
import { backToDesign } from '../../state/mode-store';
import type { Placed } from '../../state/test-drop';
import { resultWithoutPage } from './outcome';

export async function keepResult(placed: Placed): Promise<void> {
  const { root, doc } = resultWithoutPage(placed);
  const { prefabId } = root.view.getState();
  const [resultId] = doc.read.set().children;
  if (prefabId === undefined || resultId === undefined) return;
  const original = root.setDoc.prefab(prefabId);
  const name = freePrefabName(root.setDoc, `${prefabName(original.fields)} result`);
  const { prefab, dropped } = asSourcePrefab(
    { ...viewPrefab(assemble(doc.read, resultId)).json, name },
    original.isPartial,
    root.catalog,
  );
  const question = {
    title: 'Keep the result as a new prefab?',
    text: 'A pop-up may fill in things that the build refuses in a prefab. These are left out:',
    points: dropped,
    action: 'Keep the rest',
  };
  if (dropped.length > 0 && !(await ask(question))) return;
  backToDesign();
  root.edit(
    'Keep the result',
    (draft) => addPrefab(draft, { prefab, isPartial: original.isPartial }),
    {
      then: (id) => root.select(id),
    },
  );
  showToast(`Kept as ${quote(name)}, without a pop-up.`);
}
