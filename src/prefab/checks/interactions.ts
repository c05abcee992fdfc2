// Whether an interaction names things that exist, and that fit together.
import { type Catalog, componentOf } from '../catalog';
import { asObject, asText, type Json, type JsonObject, type Path } from '../common/json';
import { quote } from '../common/quoting';
import { nodeLabel, objectsIn, optionLabel, optionsOf } from '../fields';
import {
  isStandardTrigger,
  OPTION_TYPES_BY_VALUE_TYPE,
  PLATFORM_INTERACTIONS,
  STANDARD_TRIGGERS,
} from '../interactions';
import { codeMentions } from '../references';
import {
  type InteractionFields,
  type NodeFields,
  type PrefabFields,
  viewResolvedInteraction,
} from '../views';
import { adviceOn } from './advice';
import { wiringTitle } from './prefab';
import { type Finding, finding, fixByRemoving, type Rule } from './problem';

interface Context {
  readonly catalog: Catalog;
  readonly popup: string;
  readonly nodeNamed: (name: Json | undefined) => JsonObject | undefined;
}

class InteractionCheck {
  readonly found: Finding[] = [];
  private readonly path: Path;
  private readonly subject: string;

  constructor(
    private readonly interaction: InteractionFields,
    index: number,
    private readonly context: Context,
  ) {
    this.path = ['interactions', index];
    const { sourceComponentId, targetComponentId } = asObject(interaction.ref);
    const source = context.nodeNamed(sourceComponentId);
    const target = context.nodeNamed(targetComponentId);
    this.subject =
      wiringTitle('interactions', interaction, index) + (source ? ` of ${nodeLabel(source)}` : '');
    if (source) this.checkTrigger(source);
    if (interaction.type === 'Global') {
      this.checkGlobal(target);
    } else if (
      interaction.type === 'Custom' &&
      targetComponentId === undefined &&
      viewResolvedInteraction(interaction).json.targetComponentId === undefined
    ) {
      const message = `${this.subject} has no target, so it does nothing. Give it one, or remove it.`;
      this.found.push(
        finding(
          'interaction-without-target',
          this.path,
          message,
          fixByRemoving('Remove the interaction', this.path),
        ),
      );
    } else if (interaction.type === 'Custom' && target) {
      this.checkFunction(target);
    }
  }

  private unknown(
    rule: Rule,
    field: Path,
    name: string,
    known: readonly string[],
    complaint: string,
  ): void {
    const path = [...this.path, ...field];
    const offered = [...new Set(known)];
    const otherwise =
      offered.length > 0 && offered.length <= 6
        ? `Use one of ${offered.join(', ')}.`
        : 'Choose another, or remove the interaction.';
    const { advice, fix } = adviceOn(name, offered, path, { advice: otherwise });
    this.found.push(finding(rule, path, `${this.subject} ${complaint}. ${advice}`, fix));
  }

  private checkTrigger(source: JsonObject): void {
    const trigger = asText(this.interaction.sourceEvent);
    const component = componentOf(this.context.catalog, source);
    if (
      !component ||
      trigger === '' ||
      isStandardTrigger(trigger) ||
      component.triggers.includes(trigger)
    )
      return;
    // The build's list of triggers misses a name that the code keeps in a variable.
    if (component.code.some((code) => codeMentions(code, trigger))) return;
    this.unknown(
      'unknown-trigger',
      ['sourceEvent'],
      trigger,
      [...component.triggers, ...STANDARD_TRIGGERS],
      `waits for ${quote(trigger)}, which ${component.name} never fires`,
    );
  }

  private checkFunction(target: JsonObject): void {
    const name = asText(this.interaction.name);
    const component = componentOf(this.context.catalog, target);
    if (
      !component ||
      name === '' ||
      component.functions.includes(name) ||
      component.code.some((code) => codeMentions(code, name))
    )
      return;
    this.unknown(
      'unknown-function',
      ['name'],
      name,
      component.functions,
      `calls a function that ${nodeLabel(target)} does not define`,
    );
  }

  private checkGlobal(target: JsonObject | undefined): void {
    const { catalog, nodeNamed, popup } = this.context;
    const name = asText(this.interaction.name);
    const global = catalog.globals.get(name);
    if (
      !global &&
      name !== '' &&
      catalog.knowsComponents &&
      !PLATFORM_INTERACTIONS.includes(name)
    ) {
      this.unknown(
        'unknown-global-interaction',
        ['name'],
        name,
        [...catalog.globals.keys()],
        'is not one of the set’s global interactions',
      );
    }
    if (target)
      this.checkOption(
        target,
        ['targetOptionName'],
        asText(this.interaction.targetOptionName),
        global?.type,
        'its result',
      );

    const parameters = objectsIn(this.interaction.parameters);
    parameters.forEach((each, index) => {
      const parameter = asText(each.parameter);
      const type = global?.parameters.get(parameter);
      if (global && !type) {
        this.unknown(
          'interaction-parameter',
          ['parameters', index, 'parameter'],
          parameter,
          [...global.parameters.keys()],
          `passes ${quote(parameter)}, which it does not take`,
        );
      }
      const node = nodeNamed(asObject(each.ref).componentId);
      if (node)
        this.checkOption(
          node,
          ['parameters', index, 'name'],
          asText(each.name),
          type,
          quote(parameter),
        );
    });
    // Source can only pass options. Other parameters, and usually pages, are set by the pop-up or the builder.
    for (const [parameter, type] of global?.parameters ?? []) {
      const isPassed =
        parameters.some((each) => each.parameter === parameter) || codeMentions(popup, parameter);
      if (isPassed || type === 'Page' || !OPTION_TYPES_BY_VALUE_TYPE.has(type)) continue;
      this.found.push(
        finding(
          'interaction-parameter',
          [...this.path, 'parameters'],
          `${this.subject} does not pass ${quote(parameter)}. Add that parameter.`,
        ),
      );
    }
  }

  private checkOption(
    node: NodeFields,
    field: Path,
    key: string,
    type: string | undefined,
    role: string,
  ): void {
    if (key === '') return;
    const options = optionsOf(node);
    const option = options.find((each) => each.key === key);
    if (!option) {
      return this.unknown(
        'interaction-option',
        field,
        key,
        options.map((each) => asText(each.key)),
        `uses the option ${quote(key)}, which ${nodeLabel(node)} does not have`,
      );
    }
    const fitting = OPTION_TYPES_BY_VALUE_TYPE.get(type);
    if (!fitting || fitting.includes(asText(option.type))) return;
    const message = `${this.subject}: ${role} is a ${String(type).toLowerCase()}, but ${quote(optionLabel(option))} on ${nodeLabel(node)} is a ${asText(option.type)} option. Use a ${fitting.join(' or ')} option.`;
    this.found.push(finding('interaction-type', [...this.path, ...field], message));
  }
}

export function checkInteractions(prefab: PrefabFields, context: Context): Finding[] {
  return objectsIn(prefab.interactions).flatMap(
    (interaction, index) => new InteractionCheck(interaction, index, context).found,
  );
}
