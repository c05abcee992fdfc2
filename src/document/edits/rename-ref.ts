import { asObject, setIn } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import { isPlatformName, renameReferences } from '../../prefab/references';
import { viewPrefab } from '../../prefab/views';
import type { DocReader, Draft } from '../doc';
import { mapBindings } from '../popup-design';
import type { Id } from '../records';
import { refNamer } from '../ref-names';
import { descendantsOf } from '../tree';
import { updateFields } from '../update-fields';

export function whyRefIsRefused(
  doc: DocReader,
  prefabId: Id,
  from: string,
  to: string,
): string | undefined {
  if (!/^#[\w-]+$/.test(to)) return 'Use only letters, digits, - and _.';
  if (isPlatformName(to)) return 'The platform uses that name itself.';
  const isFree = to.toLowerCase() === from.toLowerCase() || refNamer(doc, prefabId)(to) === to;
  return isFree ? undefined : `The prefab already uses ${quote(to)}.`;
}

/** Renames a ref in nodes, wiring and the pop-up. In code, only strings equal to the name change. */
export function renameRef(draft: Draft, prefabId: Id, from: string, to: string): void {
  const renames = new Map([[from, to]]);
  const rename = (name: string): string => renames.get(name) ?? name;
  const inCode = (code: string): string =>
    ['"', "'", '`'].reduce(
      (text, mark) => text.replaceAll(mark + from + mark, mark + to + mark),
      code,
    );
  for (const { id } of descendantsOf(draft, prefabId))
    updateFields(draft, id, (fields) => asObject(renameReferences(fields, renames)));

  const prefab = draft.prefab(prefabId);
  const { popupSource, popupDesign } = prefab;
  const fields = asObject(renameReferences(prefab.fields, renames));
  draft.put({
    ...prefab,
    fields: viewPrefab(fields).beforeCreate
      ? setIn(fields, ['beforeCreate'], inCode(viewPrefab(fields).beforeCreate))
      : fields,
    popupSource: popupSource && inCode(popupSource),
    popupDesign:
      popupDesign &&
      mapBindings(popupDesign, (binding) => ({
        ...binding,
        ...('action' in binding && { action: rename(binding.action) }),
        ...('variable' in binding && { variable: rename(binding.variable) }),
      })),
  });
}
