// Sample values for the empty options that a builder would fill in before the page goes live.
import type { Id, NodeRecord } from '../../../document/records';
import { componentOf } from '../../../prefab/catalog';
import { seededId } from '../../../prefab/common/ids';
import { type Json, type JsonObject, textsIn } from '../../../prefab/common/json';
import { isShown } from '../../../prefab/conditions';
import { nodeLabel, optionsOf } from '../../../prefab/fields';
import { configurationOf, isModelOption, modelIdIn, valueOf } from '../../../prefab/option-types';
import { type OptionFields, viewOption, viewReference } from '../../../prefab/views';
import {
  type AppAction,
  findModel,
  findPropertyPath,
  labelPropertyOf,
  type Model,
  type Property,
  type Staged,
} from '../../../sample-app/sample-app';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import type { Overrides } from '../canvas/drawn-nodes';
import { optionStates } from '../option-fields/shown-option';

export interface StandIns {
  /** Option values, by node. */
  readonly values: Overrides;
  /** Variables for the inputs that have a property and no variable of their own. */
  readonly staged: Staged;
  /** Describes each value that was filled in. */
  readonly notes: readonly string[];
}

const QUERIES = /\b(GetAll|GetOne|useAllQuery|useOneQuery|useGetAll)\b/;

interface Scope {
  readonly model?: Model;
  readonly isSample?: boolean;
  readonly action?: AppAction;
}

function propertyFor(model: Model, option: OptionFields): Property | undefined {
  const kinds = textsIn(configurationOf(option).allowedKinds);
  return kinds.length > 0
    ? model.properties.find(({ kind }) => kinds.includes(kind))
    : labelPropertyOf(model);
}

/** Whether the code destructures `getProperty(…)` directly, and so throws if no property is chosen. */
const needsProperty = (code: string, key: string): boolean =>
  new RegExp(
    `\\}\\s*=\\s*(B\\.)?getProperty\\(\\s*(options\\.)?${key.replace(/\W/g, '')}\\s*\\)\\s*[;\\n]`,
  ).test(code);

/** Whether the code tests for a missing model. It then works without one, and a grid would repeat with one. */
const mayLackModel = (code: string, key: string): boolean => {
  const name = `(options\\.)?${key.replace(/\W/g, '')}\\b`;
  return new RegExp(`!${name}|\\b${name}\\s*(\\?|&&|[!=]==)|\\bif \\(${name}`).test(code);
};

const isInputNode = ({ fields }: NodeRecord): boolean => {
  const types = optionsOf(fields).map(({ type }) => type);
  return types.includes('ACTION_JS_VARIABLE') && !types.includes('ACTION_JS');
};

/** Whether a node has no property chosen yet, as with a new table column. */
const isUnbound = (node: NodeRecord): boolean =>
  node.children.length === 0 &&
  !isInputNode(node) &&
  optionsOf(node.fields).some(({ key, value }) => key === 'property' && value === '');

export function standInsFor(session: Session, prefabId: Id): StandIns {
  const { read } = session.doc;
  const app = sampleAppOf(session);
  const values = new Map<Id, JsonObject>();
  const actions: AppAction[] = [];
  const notes: string[] = [];

  const visit = (node: NodeRecord, around: Scope): void => {
    const { id, fields, children } = node;
    const options = optionsOf(fields);
    const stateOf = optionStates(read, node);
    const empty = options.filter(
      (option) => valueOf(option) === '' && isShown(configurationOf(option).condition, stateOf),
    );
    const ofType = (type: string): OptionFields | undefined =>
      options.find((option) => option.type === type);
    const code = componentOf(session.status.drawn.catalog, fields)?.code.join('\n') ?? '';
    const fill = (option: OptionFields, value: Json): void =>
      void values.set(id, { ...values.get(id), [viewOption(option).key]: value });
    const properties = empty.filter(({ type }) => type === 'PROPERTY');
    const variable = ofType('ACTION_JS_VARIABLE');
    const isInput = isInputNode(node);

    const chosen = options
      .filter(isModelOption)
      .flatMap(({ value }) => findModel(app, modelIdIn(value)) ?? [])[0];
    const emptyModelOption =
      !chosen &&
      !isInput &&
      !ofType('AUTHENTICATION_PROFILE')?.value &&
      QUERIES.test(code) &&
      empty
        .filter(isModelOption)
        .find(
          (option) =>
            !mayLackModel(code, viewOption(option).key) ||
            children.some((child) => isUnbound(read.node(child))),
        );
    const candidates = [
      around.model ?? findModel(app, app.place.modelId) ?? [],
      ...app.models,
    ].flat();
    const sample = emptyModelOption
      ? (candidates.find((model) => properties.every((option) => propertyFor(model, option))) ??
        candidates[0])
      : undefined;
    if (emptyModelOption && sample) {
      fill(emptyModelOption, sample.id);
      notes.push(`the model ${sample.label} for ${nodeLabel(fields)}`);
    }
    const model = chosen ?? sample ?? around.model;
    const isSample = chosen ? false : sample !== undefined || around.isSample;

    for (const option of isInput ? [] : properties) {
      const { key } = viewOption(option);
      if (!needsProperty(code, key) && !(isSample && key === 'property' && isUnbound(node)))
        continue;
      const [property] = (model ? [model] : candidates).flatMap(
        (each) => propertyFor(each, option) ?? [],
      );
      if (!property) continue;
      fill(option, { id: [property.id], type: 'PROPERTY' });
      notes.push(`the property ${property.label} for ${nodeLabel(fields)}`);
    }

    // The platform makes this variable when a builder adds the input to a form.
    const picked = ofType('PROPERTY')?.value;
    const property = findPropertyPath(app, viewReference(picked).id ?? picked)?.property;
    if (isInput && variable?.value === '' && property && around.action) {
      const made = { id: seededId('variable', id), name: property.name, propertyId: property.id };
      actions.push({ ...around.action, variables: [made] });
      fill(variable, made.id);
    }

    const action =
      app.actions.find((each) => each.id === ofType('ACTION_JS')?.value) ?? around.action;
    for (const child of children) visit(read.node(child), { model, isSample, action });
  };
  for (const id of read.prefab(prefabId).children) visit(read.node(id), {});
  return { values, staged: { models: [], actions }, notes };
}
