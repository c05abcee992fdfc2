import { ChevronDown, Plus } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { appendOption } from '../../../document/edits/options';
import type { NodeRecord } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import { optionReadsIn } from '../../../js/option-reads';
import { asText, type JsonObject } from '../../../prefab/common/json';
import { countOf, humanize } from '../../../prefab/common/names';
import { nodeKind, nodeLabel, optionKeysOf } from '../../../prefab/fields';
import { guessOption } from '../../../prefab/guess-option';
import { newOption } from '../../../prefab/option-types';
import { Picker } from '../../../ui/Picker';
import { useSession, useView } from '../../state/hooks';
import { backToDesign, useMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { IconButton } from '../../widgets/IconButton';
import { TYPE_CHOICES, typeLabel } from '../inspector/definition/type-choices';
import type { EditableFile } from './editable-files';

/** The selected node if it is of this component, or else the open prefab's first. */
function nodeFor({ doc, view }: Session, name: string): NodeRecord | undefined {
  const { prefabId, nodeId } = view.getState();
  const nodes =
    prefabId === undefined
      ? []
      : descendantsOf(doc.read, prefabId).filter(
          ({ fields }) => nodeKind(fields) === 'COMPONENT' && fields.name === name,
        );
  return nodes.find(({ id }) => id === nodeId) ?? nodes[0];
}

const MAX_ROWS = 3;

/** Offers to add the options that the code reads and the node lacks. Newly typed keys get a row each. */
export function OptionOffers({ file }: { readonly file: EditableFile }): ReactElement | undefined {
  const session = useSession();
  useView(({ nodeId, prefabId }) => nodeId ?? prefabId);
  const isDesigning = useMode(
    ({ stage }) => stage.name === 'design' && stage.templates.length === 0,
  );
  const readBefore = useMemo(
    () => optionReadsIn(file.original ?? '').map(({ key }) => key),
    [file.original],
  );
  const component = session.catalog.components.get(file.name);
  const node = nodeFor(session, file.name);
  if (!component || !node) return undefined;
  // The build treats keys that differ only in case as the same.
  const own = optionKeysOf(node.fields).map((key) => key.toLowerCase());
  const lacking = component.readKeys().filter((key) => !own.includes(key.toLowerCase()));
  const fresh = lacking.filter((key) => !readBefore.includes(key)).slice(0, MAX_ROWS);
  const others = lacking.filter((key) => !fresh.includes(key));
  const guess = (key: string): JsonObject => guessOption(key, component.code.join('\n'));
  const add = (option: JsonObject): void => {
    if (!isDesigning) backToDesign();
    session.view.setState({ nodeTab: 'values' });
    session.edit('Add option', (draft) => appendOption(draft, node.id, option), {
      then: (index) => session.select(node.id, ['options', index]),
    });
  };
  if (lacking.length === 0) return undefined;
  return (
    <div className="option-offers" role="group" aria-label="Options that the node lacks">
      {fresh.map((key) => {
        const option = guess(key);
        return (
          <div key={key} className="row tight">
            <span className="grow truncate">
              {nodeLabel(node.fields)} has no option <code>{key}</code>.
            </span>
            <button
              type="button"
              className="button small"
              aria-label={`Add ${key} as ${typeLabel(asText(option.type))}${isDesigning ? '' : ', in Design'}`}
              onClick={() => add(option)}
            >
              <Plus /> Add as {typeLabel(asText(option.type))}
              {!isDesigning && ', in Design'}
            </button>
            <Picker
              label="Option types"
              choices={TYPE_CHOICES}
              onPick={(type) =>
                add(type === option.type ? option : newOption(key, humanize(key), type))
              }
              trigger={<IconButton icon={ChevronDown} label={`Add ${key} as another type`} />}
            />
          </div>
        );
      })}
      {others.length > 0 && (
        <Picker
          label="Options to add"
          choices={() =>
            others.map((key) => ({
              value: key,
              label: key,
              hint: typeLabel(asText(guess(key).type)),
            }))
          }
          onPick={(key) => add(guess(key))}
          trigger={
            <button type="button" className="button quiet small add">
              <Plus /> The code reads{' '}
              {countOf(others.length, fresh.length > 0 ? 'more option' : 'option')} that this node
              lacks
            </button>
          }
        />
      )}
    </div>
  );
}
