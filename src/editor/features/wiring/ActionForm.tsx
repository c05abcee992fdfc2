import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { addEvent, moveEvent, removeEvent, setRuntime } from '../../../document/edits/actions';
import { humanize } from '../../../prefab/common/names';
import { objectsIn } from '../../../prefab/fields';
import { EVENT_KINDS, LIMITS } from '../../../prefab/schema/vocabulary';
import { viewAction, viewEvent } from '../../../prefab/views';
import { Picker } from '../../../ui/Picker';
import { removeWithConfirmation } from '../../state/confirm-removal';
import { textSetter } from '../../state/field-edits';
import { useSession } from '../../state/hooks';
import { type ItemProps, resultChoices } from '../../state/wiring-choices';
import { Segmented } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextInput } from '../../widgets/inputs';
import { SortableItem, SortableList } from '../../widgets/SortableList';
import { TextPicker } from '../../widgets/TextPicker';
import { useStableIds } from '../../widgets/use-stable-ids';
import { EventForm } from './EventForm';

const RUNTIMES = [
  { value: false, label: 'Classic' },
  { value: true, label: 'New' },
];

const WITH_OPTIONS = ['create', 'update', 'delete', 'action'];

const kindChoice = (
  kind: string,
  group?: string,
): { value: string; label: string; group?: string } => ({
  value: kind,
  label: humanize(kind),
  group,
});

const CLASSIC_KINDS = [
  ...WITH_OPTIONS.map((kind) => kindChoice(kind, 'With options')),
  ...EVENT_KINDS.filter((kind) => !WITH_OPTIONS.includes(kind)).map((kind) =>
    kindChoice(kind, 'By name only'),
  ),
];

export function ActionForm({ prefab, index, item }: ItemProps): ReactElement {
  const session = useSession();
  const { id } = prefab;
  const events = objectsIn(item.events);
  const ids = useStableIds(events.map((event) => JSON.stringify(event)));
  const isNew = viewAction(item).useNewRuntime;
  const results = resultChoices(events);
  const result = viewAction(item).options.ref.result;
  const addButton = (
    <button type="button" className="button quiet add" disabled={events.length >= LIMITS.events}>
      <Plus /> Add an event
    </button>
  );
  return (
    <>
      <Field label="Name">
        <TextInput
          label="Name"
          value={viewAction(item).name}
          onChange={textSetter(session, id, ['actions', index, 'name'], 'an action’s name')}
        />
      </Field>
      <Field label="Runtime">
        <Segmented
          label="Runtime"
          choices={RUNTIMES}
          value={isNew}
          onChange={(to) =>
            void removeWithConfirmation(session, {
              action: 'Change',
              subject: 'the runtime',
              edit: (draft) => setRuntime(draft, id, index, to),
            })
          }
        />
      </Field>
      <SortableList
        ids={ids}
        onMove={(from, to) =>
          session.edit('Move an event', (draft) => moveEvent(draft, id, index, from, to))
        }
      >
        {events.map((event, place) => {
          const title = `${place + 1}. ${humanize(viewEvent(event).kind)}`;
          return (
            <SortableItem
              key={ids[place]}
              id={ids[place] ?? ''}
              label={`event ${place + 1}`}
              className="event-card"
            >
              {(handle) => (
                <div className="fields" role="group" aria-label={`Event ${place + 1}`}>
                  <div className="row tight event-head">
                    {handle}
                    <strong className="grow truncate">{title}</strong>
                    <IconButton
                      icon={Trash2}
                      label={`Remove event ${place + 1}`}
                      onClick={() =>
                        void removeWithConfirmation(session, {
                          action: 'Remove',
                          subject: `event ${place + 1}`,
                          edit: (draft) => removeEvent(draft, id, index, place),
                        })
                      }
                    />
                  </div>
                  <EventForm prefab={prefab} actionIndex={index} index={place} item={event} />
                </div>
              )}
            </SortableItem>
          );
        })}
      </SortableList>
      <div className="row">
        <Picker
          label="Kind of event"
          trigger={addButton}
          choices={isNew ? [kindChoice('authenticate_user')] : CLASSIC_KINDS}
          onPick={(kind) =>
            session.edit('Add an event', (draft) => addEvent(draft, id, index, kind))
          }
        />
        <span className="grow" />
        <span className="hint">
          {events.length} of {LIMITS.events}
        </span>
      </div>
      {(results.length > 0 || result) && (
        <Field label="Gives">
          <TextPicker
            label="Gives"
            value={result}
            none="Nothing"
            choices={results}
            onChange={textSetter(
              session,
              id,
              ['actions', index, 'options', 'ref', 'result'],
              'an action’s result',
            )}
          />
        </Field>
      )}
    </>
  );
}
