import { ChevronLeft, ChevronRight, Plus, RotateCcw, Trash2 } from 'lucide-react';
import { type ReactElement, useCallback, useState } from 'react';
import { asText, type Json, type JsonObject } from '../../../prefab/common/json';
import { countOf } from '../../../prefab/common/names';
import { objectsIn } from '../../../prefab/fields';
import { isAggregate, isToMany } from '../../../prefab/schema/property-kinds';
import type { Database } from '../../../sample-app/backend/database';
import { isFile } from '../../../sample-app/backend/files';
import { readRecords } from '../../../sample-app/backend/reading';
import { BackendError, type SqlValue } from '../../../sample-app/backend/schema';
import { toStored } from '../../../sample-app/backend/values';
import { createRecord, deleteRecord, updateRecord } from '../../../sample-app/backend/writing';
import { isSystemProperty } from '../../../sample-app/edits';
import {
  findModel,
  isRelation,
  labelPropertyOf,
  type Model,
  type Property,
} from '../../../sample-app/sample-app';
import { Notice } from '../../../ui/Notice';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import { ask, showToast } from '../../state/feedback';
import { useSampleApp } from '../../state/sample-app';
import { Switch } from '../../widgets/choices';
import { IconButton } from '../../widgets/IconButton';
import { DraftInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { sampleRecords } from '../play/records';
import { useFromRecords } from '../play/use-database';

const PAGE_SIZE = 12;

interface Sheet {
  readonly records: readonly JsonObject[];
  readonly totalCount: number;
  /** The stored values, passwords included: by record id, then by property id. */
  readonly stored: ReadonlyMap<
    Json | undefined,
    ReadonlyMap<string | undefined, SqlValue | undefined>
  >;
  /** The records that each relation can point at. */
  readonly choices: ReadonlyMap<string, Choice<number>[]>;
}

function sheetOf(database: Database, model: Model, page: number): Sheet {
  const relations = model.properties.filter(isRelation);
  const table = database.schema.tableOf(model.id);
  const { results, totalCount } = readRecords(
    database,
    { modelId: model.id, skip: page * PAGE_SIZE, take: PAGE_SIZE },
    relations.map(({ id }) => [id]),
  );
  const choicesOf = (modelId = ''): Choice<number>[] => {
    const name = labelPropertyOf(findModel(database.schema.app, modelId))?.name ?? '';
    return readRecords(database, { modelId }).results.map((each) => ({
      value: Number(each.id),
      label: asText(each[name]) || `Number ${Number(each.id)}`,
    }));
  };
  return {
    records: results,
    totalCount,
    stored: new Map(
      database
        .rowsOf(table)
        .map((row) => [
          row[0],
          new Map(table.columns.map(({ property }, index) => [property?.id, row[index]])),
        ]),
    ),
    choices: new Map(
      relations.map(({ id, referenceModelId }) => [id, choicesOf(referenceModelId)]),
    ),
  };
}

interface CellProps {
  readonly sheet: Sheet;
  readonly record: JsonObject;
  readonly property: Property;
  readonly onChange: (value: Json) => void;
}

function Cell({ sheet, record, property, onChange }: CellProps): ReactElement {
  const { id, name, kind, label, values } = property;
  const text = String(sheet.stored.get(record.id)?.get(id) ?? '');
  if (isAggregate(kind)) return <span className="cell-text">{JSON.stringify(record[name])}</span>;
  if (isSystemProperty(property))
    return <span className="cell-text">{text.replace('T', ' ').slice(0, 16)}</span>;
  if (isRelation(property)) {
    const ids = objectsIn([record[name] ?? []].flat()).map((each) => Number(each.id));
    const choices = sheet.choices.get(id) ?? [];
    const toggled = (picked: number): number[] =>
      ids.includes(picked) ? ids.filter((each) => each !== picked) : [...ids, picked];
    return (
      <Picker
        label={label}
        placeholder="None"
        current={choices
          .flatMap((choice) => (ids.includes(choice.value) ? choice.label : []))
          .join(', ')}
        choices={choices}
        isChosen={(each) => ids.includes(each)}
        onPick={(picked) =>
          onChange(isToMany(kind) ? toggled(picked) : ids.includes(picked) ? null : picked)
        }
        staysOpen={isToMany(kind)}
      />
    );
  }
  if (kind.startsWith('BOOLEAN'))
    return <Switch label={label} isOn={text === '1'} onChange={onChange} />;
  if (isFile(kind)) {
    const files = objectsIn([record[name] ?? []].flat());
    const filesNamed = (names: string): Json =>
      names.split(', ').map((each) => files.find((file) => file.name === each) ?? each);
    return (
      <DraftInput
        label={label}
        value={files.map((file) => asText(file.name)).join(', ')}
        onCommit={(names) => onChange(filesNamed(names))}
      />
    );
  }
  if (values?.length)
    return (
      <TextPicker label={label} value={text} none="None" choices={values} onChange={onChange} />
    );
  const whyRefused = (typed: string): string | undefined => {
    try {
      toStored(property, typed);
      return undefined;
    } catch (error) {
      if (error instanceof BackendError) return error.message;
      throw error;
    }
  };
  return <DraftInput label={label} value={text} whyRefused={whyRefused} onCommit={onChange} />;
}

export function RecordsView({ model }: { readonly model: Model }): ReactElement {
  const app = useSampleApp();
  const [page, setPage] = useState(0);
  const { value: sheet, failure } = useFromRecords(
    app,
    useCallback((database: Database) => sheetOf(database, model, page), [model, page]),
  );
  if (!sheet)
    return failure ? (
      <Notice tone="error">{failure}</Notice>
    ) : (
      <p className="hint">Opening the sample database…</p>
    );

  const write = async (change: (database: Database) => unknown): Promise<void> => {
    const database = await sampleRecords().databaseFor(app);
    try {
      database.transaction(() => change(database));
      await sampleRecords().keep(database);
    } catch (error) {
      if (!(error instanceof BackendError)) throw error;
      showToast(error.message);
    }
  };
  const reset = async (): Promise<void> => {
    const text =
      'The records of every model are generated again. What you and your actions changed is lost.';
    if (await ask({ title: 'Reset the sample records?', text, action: 'Reset records' }))
      await sampleRecords().reset();
    setPage(0);
  };
  const remove = (id: number): void =>
    void write((database) => {
      const before = database.snapshot();
      deleteRecord(database, model.id, id);
      showToast(`Deleted record ${id}.`, {
        label: 'Bring it back',
        run: () => void sampleRecords().reset(before),
      });
    });
  const add = (): void => {
    setPage(Math.floor(sheet.totalCount / PAGE_SIZE));
    void write((database) => createRecord(database, model.id, {}));
  };
  return (
    <>
      <div className="row">
        <button type="button" className="button small" onClick={add}>
          <Plus /> Add a record
        </button>
        <button type="button" className="button small" onClick={() => void reset()}>
          <RotateCcw /> Reset records…
        </button>
        <span className="grow" />
        <span className="faint">
          {countOf(sheet.totalCount, 'record')} · page {page + 1}
        </span>
        <IconButton
          icon={ChevronLeft}
          label="Previous page"
          disabled={page === 0}
          onClick={() => setPage(page - 1)}
        />
        <IconButton
          icon={ChevronRight}
          label="Next page"
          disabled={(page + 1) * PAGE_SIZE >= sheet.totalCount}
          onClick={() => setPage(page + 1)}
        />
      </div>
      <div className="records">
        <table className="edit-table" aria-label="Records">
          <thead>
            <tr>
              <td />
              {model.properties.map(({ id, label, kind }) => (
                <th key={id} data-kind={kind}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {sheet.records.map((record) => {
              const id = Number(record.id);
              return (
                <tr key={id} aria-label={`Record ${id}`}>
                  <td>
                    <IconButton
                      icon={Trash2}
                      label={`Delete record ${id}`}
                      onClick={() => remove(id)}
                    />
                  </td>
                  {model.properties.map((property) => (
                    <td key={property.id}>
                      <Cell
                        sheet={sheet}
                        record={record}
                        property={property}
                        onChange={(value) =>
                          void write((database) =>
                            updateRecord(
                              database,
                              model.id,
                              id,
                              { [property.id]: value },
                              { showsPassword: true },
                            ),
                          )
                        }
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </>
  );
}
