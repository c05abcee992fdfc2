import { Braces, Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { DocReader } from '../../../document/doc';
import type { PrefabRecord } from '../../../document/records';
import { nodeLabel, objectsIn } from '../../../prefab/fields';
import { asList, asObject, asText, type Json, type JsonObject } from '../../../prefab/json';
import { humanize } from '../../../prefab/names';
import { LIMITS } from '../../../prefab/vocabulary';
import { fieldSetter } from '../../session/field-edits';
import { useOwnProblems, useSession } from '../../session/hooks';
import { Section } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { JsonDialog } from '../../widgets/JsonField';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { problemsAt } from '../ProblemNotices';

type List = 'interactions' | 'actions' | 'variables';

function describe(doc: DocReader, prefab: PrefabRecord, list: List, item: JsonObject): string {
  if (list === 'variables') return asText(item.kind);
  if (list === 'actions')
    return (
      objectsIn(item.events)
        .map(({ kind }) => asText(kind))
        .join(', then ') || 'No events'
    );
  const labelOf = (name: Json | undefined): string => {
    const [node] = doc.nodesNamed(prefab.id, asText(name));
    return node ? nodeLabel(node.fields) : 'another node';
  };
  const { sourceComponentId, targetComponentId } = asObject(item.ref);
  const target = targetComponentId === undefined ? '' : ` → ${labelOf(targetComponentId)}`;
  return `${asText(item.sourceEvent)} on ${labelOf(sourceComponentId)}${target}`;
}

function WiringList({
  prefab,
  list,
}: {
  readonly prefab: PrefabRecord;
  readonly list: List;
}): ReactElement {
  const session = useSession();
  const [editedIndex, setEditedIndex] = useState<number>();
  const problems = useOwnProblems(prefab);
  const items = asList(prefab.fields[list]);
  const setItems = (next: readonly Json[]): void =>
    fieldSetter(session, prefab.id, [list], list)(next.length > 0 ? next : undefined);
  return (
    <Section
      title={humanize(list)}
      action={
        !session.isResult && (
          <>
            <span className="faint">
              {items.length} of {LIMITS[list]}
            </span>
            <IconButton
              icon={Plus}
              label={`Add to the ${list}, as JSON`}
              onClick={() => setEditedIndex(items.length)}
            />
          </>
        )
      }
    >
      {items.length === 0 && <p className="hint">None.</p>}
      {objectsIn(items).map((item, index) => {
        const name = asText(item.name) || 'Unnamed';
        return (
          <div key={index} className="wiring-item">
            <div className="grow">
              <strong className="row">
                {name}
                <ProblemBadge problems={problemsAt(problems, [list, index])} />
              </strong>
              <p className="faint">{describe(session.doc.read, prefab, list, item)}</p>
            </div>
            {!session.isResult && (
              <>
                <IconButton
                  icon={Braces}
                  label={`Edit ${name} as JSON`}
                  onClick={() => setEditedIndex(index)}
                />
                <IconButton
                  icon={Trash2}
                  label={`Remove ${name}`}
                  onClick={() => setItems(items.toSpliced(index, 1))}
                />
              </>
            )}
          </div>
        );
      })}
      {editedIndex !== undefined && (
        <JsonDialog
          label={humanize(list)}
          value={items[editedIndex]}
          expects="object"
          onChange={(item) => setItems(items.toSpliced(editedIndex, 1, item))}
          onClose={() => setEditedIndex(undefined)}
        />
      )}
    </Section>
  );
}

export function WiringView({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  return (
    <>
      <WiringList prefab={prefab} list="interactions" />
      <WiringList prefab={prefab} list="actions" />
      <WiringList prefab={prefab} list="variables" />
    </>
  );
}
