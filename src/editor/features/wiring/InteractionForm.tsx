import { FileCode } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import {
  addInteraction,
  type Effect,
  type OptionPlace,
  type PagePlace,
  setEffect,
  setParameter,
  setResult,
  setTrigger,
} from '../../../document/edits/interactions';
import type { Id, PrefabRecord } from '../../../document/records';
import { objectsIn } from '../../../prefab/fields';
import { OPTION_TYPES_BY_VALUE_TYPE } from '../../../prefab/interactions';
import { viewInteraction, viewParameter } from '../../../prefab/views';
import { Picker } from '../../../ui/Picker';
import { useLiveDoc, useSession } from '../../state/hooks';
import { hasOwnCode, showCode } from '../../state/open-code';
import {
  effectChoices,
  type ItemProps,
  nodeChoices,
  triggerChoices,
} from '../../state/wiring-choices';
import { Field } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';
import { OptionPicker } from './OptionPicker';
import { nodeIdNamed } from './sentence';

interface SentenceProps {
  readonly prefabId: Id;
  readonly sourceId: Id | undefined;
  readonly trigger: string;
  readonly effect?: Effect;
  readonly onTrigger: (sourceId: Id, trigger: string) => void;
  readonly onEffect: (effect: Effect) => void;
}

function Sentence({
  prefabId,
  sourceId,
  trigger,
  effect,
  onTrigger,
  onEffect,
}: SentenceProps): ReactElement {
  const { catalog } = useSession();
  const doc = useLiveDoc();
  const triggersOf = (id: Id | undefined): ReturnType<typeof triggerChoices> =>
    triggerChoices(catalog, id && doc.find(id) ? doc.node(id).fields : {});
  return (
    <>
      <Field label="When">
        <Picker
          label="When"
          placeholder="Choose a node"
          emptyText="Add a component to the tree first."
          choices={nodeChoices(doc, prefabId)}
          isChosen={(id) => id === sourceId}
          onPick={(id) =>
            onTrigger(id, triggersOf(id).some(({ value }) => value === trigger) ? trigger : 'Click')
          }
        />
      </Field>
      <fieldset className="fields" disabled={sourceId === undefined && !effect}>
        <Field label="Fires">
          <fieldset disabled={sourceId === undefined}>
            <TextPicker
              label="Fires"
              value={trigger}
              choices={triggersOf(sourceId)}
              onChange={(name) => sourceId && onTrigger(sourceId, name)}
            />
          </fieldset>
        </Field>
        <Field label="Then">
          <Picker
            label="Then"
            placeholder={effect?.name ?? 'Choose what happens'}
            choices={effectChoices(doc, catalog, prefabId)}
            isChosen={({ name, nodeId }) => name === effect?.name && nodeId === effect.nodeId}
            onPick={onEffect}
          />
        </Field>
      </fieldset>
    </>
  );
}

/** Adds the interaction only when all three parts are chosen, so that the prefab is never left half wired. */
export function NewInteraction({
  prefab,
  onDone,
}: {
  readonly prefab: PrefabRecord;
  readonly onDone: () => void;
}): ReactElement {
  const session = useSession();
  const [start, setStart] = useState<{ sourceId?: Id; trigger: string }>({ trigger: 'Click' });
  const sourceId = start.sourceId && session.doc.read.find(start.sourceId)?.id;
  const add = (effect: Effect): void => {
    if (sourceId === undefined) return;
    session.edit(
      'Add an interaction',
      (draft) => addInteraction(draft, session.catalog, sourceId, start.trigger, effect),
      {
        then: (index) =>
          session.select(prefab.id, effect.nodeId ? undefined : ['interactions', index]),
      },
    );
    onDone();
  };
  return (
    <div className="fields card-body new-card" role="group" aria-label="New interaction">
      <Sentence
        prefabId={prefab.id}
        sourceId={sourceId}
        trigger={start.trigger}
        onTrigger={(id, trigger) => setStart({ sourceId: id, trigger })}
        onEffect={add}
      />
      <button type="button" className="button quiet add" onClick={onDone}>
        Cancel
      </button>
    </div>
  );
}

export function InteractionForm({ prefab: { id }, index, item }: ItemProps): ReactElement {
  const session = useSession();
  const doc = useLiveDoc();
  const { catalog } = session;
  const { sourceComponentId, targetComponentId } = viewInteraction(item).ref.json;
  const { name } = viewInteraction(item);
  const isGlobal = item.type === 'Global';
  const global = isGlobal ? catalog.globals.get(name) : undefined;
  const resultType = global?.type ?? (isGlobal && name === 'Toggle' ? 'Boolean' : '');
  const label = 'Change an interaction';
  return (
    <>
      <Sentence
        prefabId={id}
        sourceId={nodeIdNamed(doc, id, sourceComponentId)}
        trigger={viewInteraction(item).sourceEvent}
        effect={{
          name,
          nodeId: isGlobal ? undefined : (nodeIdNamed(doc, id, targetComponentId) ?? ''),
        }}
        onTrigger={(sourceId, trigger) =>
          session.edit(label, (draft) => setTrigger(draft, id, index, sourceId, trigger))
        }
        onEffect={(effect) =>
          session.edit(label, (draft) => setEffect(draft, catalog, id, index, effect))
        }
      />
      {[...(global?.parameters ?? [])]
        .filter(([, type]) => type !== 'Event')
        .map(([parameter, type]) => {
          const given = objectsIn(item.parameters).find((each) => each.parameter === parameter);
          const give = (from: OptionPlace | PagePlace | undefined): void =>
            session.edit(label, (draft) => setParameter(draft, id, index, parameter, from));
          return (
            <OptionPicker
              key={parameter}
              prefabId={id}
              label={`With ${parameter}`}
              valueType={type}
              nodeName={viewParameter(given).ref.json.componentId}
              optionKey={given?.name}
              onPick={give}
              page={
                type === 'Page' && session.isResult
                  ? { endpointId: given?.endpointId, onPick: give }
                  : undefined
              }
            />
          );
        })}
      {isGlobal && hasOwnCode(session, 'interaction', name) && (
        <button
          type="button"
          className="button quiet add"
          onClick={() => showCode(session, { role: 'interaction', name, part: 'function' })}
        >
          <FileCode /> Edit the code of {name}
        </button>
      )}
      {OPTION_TYPES_BY_VALUE_TYPE.has(resultType) && (
        <OptionPicker
          prefabId={id}
          label="Result in"
          valueType={resultType}
          nodeName={targetComponentId}
          optionKey={item.targetOptionName}
          onPick={(to) => session.edit(label, (draft) => setResult(draft, id, index, to))}
        />
      )}
    </>
  );
}
