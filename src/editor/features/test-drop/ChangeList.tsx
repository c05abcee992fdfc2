import { Minus, Pencil, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { droppedOf } from '../../../document/pages/dropped';
import type { Id } from '../../../document/records';
import type { Tree } from '../../../prefab/changes/tree';
import { isList, isObject, type Json } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { viewReference } from '../../../prefab/views';
import {
  findPropertyPath,
  namesById,
  NOTHING_STAGED,
  pathLabel,
  type SampleApp,
} from '../../../sample-app/sample-app';
import { sampleAppOf } from '../../state/sample-app';
import type { Placed } from '../../state/test-drop';

const ICONS = { added: Plus, removed: Minus, changed: Pencil };
const MAX_CHARACTERS = 120;

/** A value with the names of the sample app in place of its ids. */
function describe(
  app: SampleApp,
  names: ReadonlyMap<string, string>,
  value: Json | undefined,
): string {
  if (value === undefined || value === '' || (isList(value) && value.every((item) => item === '')))
    return 'nothing';
  const { id, pageId } = viewReference(value);
  const path = findPropertyPath(app, id);
  if (path) return pathLabel(path);
  if (typeof value === 'string') return names.get(value) ?? `“${value}”`;
  if (pageId) return describe(app, names, id);
  if (isList(value) && value.length === 1) return describe(app, names, value[0]);
  if (isList(value) && value.some(isObject)) return countOf(value.length, 'item');
  const text = JSON.stringify(value).replace(/[\da-f]{32}/g, (id) => names.get(id) ?? id);
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

function recordAt(
  nodes: readonly Tree[],
  [index = -1, ...rest]: readonly number[],
): Id | undefined {
  const node = nodes[index];
  return rest.length > 0 ? recordAt(node?.children ?? [], rest) : node?.id;
}

interface ChangeListProps {
  readonly placed: Placed;
  /** Called after the row's node has been selected. */
  readonly onPick?: () => void;
}

export function ChangeList({
  placed: { page, dropId, changes = [] },
  onPick,
}: ChangeListProps): ReactElement {
  const app = sampleAppOf(page.session);
  const names = namesById(app);
  const result = page.results.get(dropId);
  const { models, actions } = result?.staged ?? NOTHING_STAGED;
  const { form } = page.recipe.drops?.find(({ id }) => id === dropId) ?? {};
  const created = [
    ...models.map(({ label }) => `Model “${label}”`),
    ...actions.map(({ id, name, variables }) =>
      id === form?.actionId
        ? `${countOf(variables.length, 'more variable')} for the action “${name}”`
        : `Action “${name}”, with ${countOf(variables.length, 'variable')}`,
    ),
  ];
  if (changes.length + created.length === 0)
    return <p className="all-clear">The pop-up changed nothing.</p>;
  return (
    <ul className="entries" aria-label="Changes">
      {changes.map(({ kind, subject, part, before, after, trail }, index) => {
        const Icon = ICONS[kind];
        const pick = (): void => {
          page.session.select(
            recordAt(result ? droppedOf(dropId, result).roots : [], trail) ?? page.recordId,
          );
          onPick?.();
        };
        return (
          <li key={index}>
            <button type="button" className="entry" data-kind={kind} onClick={pick}>
              <Icon aria-hidden={false} role="img" aria-label={kind} />
              <strong className="entry-subject">{subject}</strong>
              <span className="grow">
                <span className="faint">
                  {part ?? kind}
                  {part && (kind === 'changed' ? ':' : ` ${kind}`)}
                </span>{' '}
                {kind === 'changed' &&
                  [before, after]
                    .map((value) => describe(app, names, value))
                    .join(' → ')
                    .replace(/^nothing → /, '')}
              </span>
            </button>
          </li>
        );
      })}
      {created.map((text, index) => (
        <li key={index} className="entry" data-kind="added">
          <Plus />
          <strong className="entry-subject">Sample app</strong>
          <span className="grow">
            {text} <span className="faint">for this drop only</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
