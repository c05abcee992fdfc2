// What is wired to what in a prefab, by its refs.
import { isWiringList, wiringTitle } from '../prefab/checks/prefab';
import { cachedMentions } from '../prefab/checks/ref-names';
import { asObject, asText, getIn, type Path } from '../prefab/common/json';
import { humanize } from '../prefab/common/names';
import { nodeLabel, optionLabel } from '../prefab/fields';
import { codeMentions, isPlatformName, type Mention } from '../prefab/references';
import {
  type InteractionFields,
  viewInteraction,
  viewPrefab,
  viewResolvedInteraction,
} from '../prefab/views';
import type { DocReader } from './doc';
import type { Id, NodeRecord, PrefabRecord } from './records';
import { descendantsOf } from './tree';

/** A place in a node or prefab. */
export interface FieldLocation {
  readonly recordId: Id;
  readonly path: Path;
}

export interface WireEnd {
  readonly label: string;
  /** The end's ref, or the ref by which it is looked up. */
  readonly name?: string;
  /** Absent where nothing in the prefab declares the name. */
  readonly spot?: FieldLocation;
  readonly isLoose: boolean;
}

export interface Wire {
  readonly from: WireEnd;
  readonly label: string;
  /** Where the wire itself is edited. */
  readonly spot: FieldLocation;
}

/** Everything that leads to one end. */
export interface Bundle {
  readonly to: WireEnd;
  readonly wires: Wire[];
}

interface Use extends Mention {
  readonly record: NodeRecord | PrefabRecord;
}

const ROLES = new Map(
  Object.entries({
    actionId: 'is an input of',
    modelAction: 'calls',
    object: 'works on',
    path: 'assigns from',
    result: 'gives',
    value: 'runs',
    optionId: 'links to',
    componentId: 'points at',
    id: 'uses',
  }),
);

function ownerOf({ record: { id: recordId, kind, fields }, path }: Use): WireEnd {
  const [list, index] = path;
  const owner = asObject(getIn(fields, path.slice(0, 2)));
  if (typeof index !== 'number')
    return {
      label: kind === 'node' ? nodeLabel(fields) : 'Prefab',
      spot: { recordId, path: [] },
      isLoose: false,
    };
  const label =
    kind === 'prefab' && isWiringList(list)
      ? wiringTitle(list, owner, index)
      : `${nodeLabel(fields)} › ${optionLabel(owner)}`;
  return { label, spot: { recordId, path: path.slice(0, 2) }, isLoose: false };
}

export function wiresOf(doc: DocReader, prefabId: Id): Bundle[] {
  const prefab = doc.prefab(prefabId);
  const uses = [...descendantsOf(doc, prefabId), prefab].flatMap((record) =>
    cachedMentions(record.fields)
      .filter(
        ({ role, name, path }) =>
          role !== undefined &&
          role !== 'endpointId' &&
          !isPlatformName(name) &&
          path[0] !== 'optionTemplates',
      )
      .map((mention): Use => ({ ...mention, record })),
  );
  const declared = new Map(
    uses
      .filter(({ declares }) => declares)
      .reverse()
      .map((use) => {
        const owner = ownerOf(use);
        const part =
          use.role === 'id' ? '' : use.role === 'customModelId' ? ' › its form' : ' › a result';
        return [use.name, { ...owner, name: use.name, label: owner.label + part }];
      }),
  );
  const endNamed = (name: string): WireEnd => {
    const isInPopup = codeMentions(viewPrefab(prefab.fields).beforeCreate, name);
    return (
      declared.get(name) ?? {
        name,
        label: isInPopup ? 'Made by the pop-up' : 'Nothing has this ref',
        isLoose: !isInPopup,
      }
    );
  };

  const bundles = new Map<string, Bundle>();
  const connect = (to: WireEnd, wire: Wire): void => {
    const key = to.name ?? to.label;
    const wires = bundles.get(key)?.wires ?? [];
    const isRepeat = wires.some(
      ({ from, label }) =>
        label === wire.label && JSON.stringify(from) === JSON.stringify(wire.from),
    );
    if (!isRepeat) bundles.set(key, { to, wires: [...wires, wire] });
  };
  /** An interaction is drawn from its source, and from its parameters, to its target. */
  const connectInteraction = (use: Use, interaction: InteractionFields): void => {
    const { name, type, sourceEvent, ref } = viewInteraction(interaction);
    const target = ref.targetComponentId;
    const to = target
      ? endNamed(target)
      : {
          label: type === 'Global' ? `Global interaction ${name}` : 'No target',
          isLoose:
            type !== 'Global' && !viewResolvedInteraction(interaction).json.targetComponentId,
        };
    const parameter = asText(getIn(prefab.fields, [...use.path.slice(0, 4), 'parameter']));
    const label = parameter ? `gives ${parameter} to ${name}` : `${sourceEvent}: ${name}`;
    connect(to, {
      from: endNamed(use.name),
      label,
      spot: { recordId: prefabId, path: use.path.slice(0, 2) },
    });
  };
  for (const use of uses.filter(({ declares }) => !declares)) {
    const { record, path, role = '', name } = use;
    if (record === prefab && path[0] === 'interactions') {
      if (role !== 'targetComponentId')
        connectInteraction(use, asObject(getIn(prefab.fields, path.slice(0, 2))));
      continue;
    }
    // A link names a node and an option of it, which is one wire.
    if (
      role === 'componentId' &&
      getIn(record.fields, [...path.slice(0, -1), 'optionId']) &&
      declared.has(name)
    )
      continue;
    const from = ownerOf(use);
    connect(endNamed(name), {
      from,
      label:
        ROLES.get(role === 'actionId' && record !== prefab ? 'value' : role) ??
        `as ${humanize(role).toLowerCase()}`,
      spot: from.spot ?? { recordId: record.id, path },
    });
  }

  const popup = { recordId: prefabId, path: ['beforeCreate'] };
  const sought = [...declared.values()].filter(({ name }) =>
    codeMentions(viewPrefab(prefab.fields).beforeCreate, name),
  );
  for (const end of sought)
    connect(end, {
      from: { label: 'The pop-up', spot: popup, isLoose: false },
      label: 'looks for',
      spot: popup,
    });

  const used = new Set(
    [...uses.filter(({ declares }) => !declares), ...sought].map(({ name }) => name),
  );
  const unused = [...declared.values()].reverse().filter(({ name }) => !used.has(name));
  const hasLooseEnd = ({ to, wires }: Bundle): number =>
    Number(to.isLoose || wires.some(({ from }) => from.isLoose));
  return [
    ...[...bundles.values()].sort((a, b) => hasLooseEnd(b) - hasLooseEnd(a)),
    ...unused.map((to) => ({ to, wires: [] })),
  ];
}
