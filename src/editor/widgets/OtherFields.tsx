import { Braces, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { NodeRecord, PrefabRecord } from '../../document/records';
import { replaceFields } from '../../document/update-fields';
import { asObject, entriesOf, without } from '../../prefab/common/json';
import { fieldSetter } from '../state/field-edits';
import { useSession, useView } from '../state/hooks';
import { Field, Section } from './form';
import { IconButton } from './IconButton';
import { JsonDialog, JsonField } from './JsonField';

interface OtherFieldsProps {
  readonly record: NodeRecord | PrefabRecord;
  /** The keys that have controls elsewhere. */
  readonly handled: readonly string[];
}

/** Edits hooks, option templates and unknown keys as JSON, so that any fault can be fixed in the editor. */
export function OtherFields({ record, handled }: OtherFieldsProps): ReactElement {
  const session = useSession();
  const [isEditing, setEditing] = useState(false);
  const others = without(record.fields, ...handled);
  const reveal = useView((view) => view.reveal);
  const isRevealed = Object.hasOwn(others, String(reveal?.path[0]));
  return (
    <Section title="Other fields" startsOpen={false} openFor={isRevealed ? reveal : undefined}>
      {entriesOf(others).map(([key, value]) => {
        const set = fieldSetter(session, record.id, [key], key);
        return (
          <Field
            key={key}
            label={key}
            action={<IconButton icon={X} label={`Remove ${key}`} onClick={() => set(undefined)} />}
          >
            <JsonField label={key} value={value} onChange={set} />
          </Field>
        );
      })}
      <button type="button" className="button quiet small add" onClick={() => setEditing(true)}>
        <Braces /> Edit all fields as JSON
      </button>
      {isEditing && (
        <JsonDialog
          label="All fields, without the child nodes"
          value={record.fields}
          expects="object"
          onChange={(typed) =>
            session.edit('Edit JSON', (draft) => replaceFields(draft, record.id, asObject(typed)))
          }
          onClose={() => setEditing(false)}
        />
      )}
    </Section>
  );
}
