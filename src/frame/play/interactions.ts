// Triggers, and the interactions that they set off.
import { z } from 'zod';
import { asObject, isList, isTrue, type Json } from '../../prefab/common/json';
import { quote } from '../../prefab/common/quoting';
import {
  type ResolvedInteraction,
  viewComponent,
  viewResolvedInteraction,
} from '../../prefab/views';
import { pageAt, withPathValues } from '../../sample-app/addresses';
import type { SampleApp } from '../../sample-app/sample-app';
import type { Instance } from '../canvas/instance';
import { faultOf } from '../faults/describe-fault';
import { type CodePiece, runTraced, sourceOf } from '../faults/traced-code';
import type { SourcedTemplate } from '../messages/code-messages';
import type { ShownPage } from '../messages/play-messages';
import { boundTo } from './bound';
import { PAGE_GLOBALS } from './browser';
import {
  nextCause,
  runWithCause,
  type Cause,
  currentCause,
  note,
  noteEvent,
  noteFault,
  timesRun,
} from './causes';
import { attachDomTrigger, isAttached, isInCode } from './dom-triggers';
import { propertyValue, textOf, urlOf, valueIn } from './references';
import { asJson } from './requests';
import { currentTokens, storeTokens } from './visitor-tokens';

/** An interaction may lead back to itself a few times, as a counter does. More repeats count as a cycle. */
const MAX_REPEATS = 8;

interface Trigger {
  readonly source: Instance;
  readonly name: string;
  readonly event: unknown;
  readonly context: unknown;
  readonly cause: Cause | undefined;
}

/** Preserves an event's `currentTarget`, which the browser clears before the trigger is delivered. */
function withCurrentTargetKept(event: unknown): unknown {
  if (typeof event !== 'object' || event === null || !('currentTarget' in event)) return event;
  const { currentTarget } = event;
  return new Proxy(event, {
    get: (target, key) =>
      key === 'currentTarget' ? currentTarget : boundTo(target, Reflect.get(target, key)),
  });
}

const callable = z.custom<(given: object) => unknown>((value) => typeof value === 'function');

export class Interactions {
  readonly instances = new Set<Instance>();
  private interactions: readonly ResolvedInteraction[] = [];

  private globals: readonly SourcedTemplate[] = [];
  private readonly compiled = new WeakMap<SourcedTemplate, (given: object) => unknown>();

  constructor(private readonly getApp: () => SampleApp) {}

  /** Takes the interactions of the page that is now shown, and attaches their DOM triggers. */
  wire(interactions: ShownPage['interactions']): void {
    this.interactions = interactions.map(viewResolvedInteraction);
    for (const { sourceEvent } of this.interactions) attachDomTrigger(sourceEvent, this);
  }

  hasListeners(source: Instance, name: string): boolean {
    return this.listenersOf(source, name).length > 0;
  }

  /** Replaces the set's global interactions. */
  define(globals: readonly SourcedTemplate[]): void {
    this.globals = globals;
  }

  private listenersOf({ node }: Instance, name: string): ResolvedInteraction[] {
    return this.interactions.filter(
      ({ sourceComponentId, sourceEvent }) =>
        sourceEvent === name && node.names.includes(sourceComponentId),
    );
  }

  /** Deferred, because components also fire while they render. */
  trigger(source: Instance, name: string, event?: unknown, context?: unknown): void {
    const trigger = {
      source,
      name,
      event: withCurrentTargetKept(event),
      context,
      cause: currentCause(),
    };
    setTimeout(() => this.deliver(trigger));
  }

  /** For the platform's own triggers, which appear in the timeline only if an interaction listens to them. */
  triggerIfListenedTo(source: Instance, name: string, event?: unknown): void {
    if (this.hasListeners(source, name)) this.trigger(source, name, event);
  }

  callByHand(nodeId: string, name: string): void {
    const targets = [...this.instances].filter(({ node }) => node.id === nodeId);
    this.attempt(nextCause(undefined), name, () => this.call(targets, name, undefined));
  }

  private deliver(trigger: Trigger): void {
    const { source, name, cause } = trigger;
    const listeners = this.listenersOf(source, name);
    note(
      listeners.length > 0 ? 'trigger' : 'unheard',
      `${source.node.label} fires ${name}`,
      undefined,
      cause,
    );
    for (const interaction of listeners) {
      const next = nextCause(cause, interaction);
      const title = interaction.name;
      if (timesRun(interaction, cause) < MAX_REPEATS)
        this.attempt(next, title, () => this.run(interaction, trigger));
      else
        note(
          'error',
          `A cycle was stopped: ${name} of ${source.node.label} runs ${quote(title)}, which leads back to it.`,
          undefined,
          next,
        );
    }
    // Report changed tokens after any navigation, whose message carries the new token itself.
    queueMicrotask(currentTokens);
  }

  private attempt(cause: Cause, title: string, work: () => void): void {
    try {
      runWithCause(cause, work);
    } catch (error) {
      noteFault(faultOf(error), quote(title), cause);
    }
  }

  /** The instances of a node that share the most scopes with `source`, such as those in the same row. */
  private nearest(source: Instance, name: string): Instance[] {
    const all = [...this.instances].filter(({ node }) => node.names.includes(name));
    const shared = ({ scopes }: Instance): number =>
      scopes.filter((scope) => source.scopes.includes(scope)).length;
    const most = Math.max(...all.map(shared));
    return all.filter((each) => shared(each) === most);
  }

  private call(targets: readonly Instance[], name: string, argument: unknown): void {
    const [first] = targets;
    const functions = targets.flatMap((target) => target.functions.get(name) ?? []);
    if (!first) note('notice', `${quote(name)} was not called: its target is not on the page now.`);
    else if (functions.length === 0)
      note('error', `${first.node.label} defines no function ${quote(name)}.`);
    else note('call', `${name} on ${first.node.label}`);
    for (const each of functions) each(argument);
  }

  /** Warns of a toggle that is wired to two triggers of which one never fires, since it ends up reversed. */
  private warnOfHalfWiredToggle(
    { name, sourceComponentId, targetComponentId }: ResolvedInteraction,
    source: Instance,
  ): void {
    const twin = this.interactions.find(
      (each) =>
        each.name === name &&
        each.sourceComponentId === sourceComponentId &&
        each.targetComponentId === targetComponentId &&
        !isAttached(source, each.sourceEvent) &&
        !isInCode(source, each.sourceEvent),
    );
    if (!twin || !/toggle|\//i.test(name)) return;
    const own = [...new Set(viewComponent(source.template).triggers)];
    const [target] = this.nearest(source, targetComponentId);
    const text = `${quote(name)} is also wired to ${twin.sourceEvent}, which ${source.node.label} never fires. So it runs once less than was meant, which leaves a toggle the wrong way round.`;
    noteEvent({
      kind: 'warning',
      text,
      detail: own.length > 0 ? `${source.node.label} fires ${own.join(', ')}.` : undefined,
      offersCall: target && { nodeId: target.node.id, name },
    });
  }

  private run(interaction: ResolvedInteraction, trigger: Trigger): void {
    const name = interaction.name;
    const { event } = trigger;
    const targets = this.nearest(trigger.source, interaction.targetComponentId);
    const { parameters } = interaction;
    if (interaction.type !== 'Global') {
      const interactionId = String(this.interactions.indexOf(interaction));
      const given = Object.fromEntries(parameters.map((each) => [each.parameter, each.json]));
      this.call(targets, name, parameters.length > 0 ? { event, interactionId, ...given } : event);
      return this.warnOfHalfWiredToggle(interaction, trigger.source);
    }

    const global = this.globals.find(({ template }) => template.name === name);
    const types = asObject(global?.template.parameters);
    const values = Object.fromEntries(
      parameters.map((each) => [
        each.parameter,
        this.valueOf(each, types[each.parameter], trigger),
      ]),
    );
    const unset = Object.keys(types).find((key) => types[key] === 'Page' && !(key in values));
    if (unset) throw new Error(`No page is chosen for its ${quote(unset)}.`);
    const events = Object.keys(types).filter((key) => types[key] === 'Event');
    const key = interaction.targetOptionName;
    const given = { event, ...Object.fromEntries(events.map((each) => [each, event])), ...values };
    const call = `${name}(${Object.entries(values)
      .map(([each, value]) => `${each}: ${JSON.stringify(value)}`)
      .join(', ')})`;
    const result = global
      ? this.functionOf(global)(given)
      : runPlatformInteraction(name, event, targets[0]?.options[key]);
    const [first] = key && result !== undefined ? targets : [];
    note(
      'call',
      first
        ? `${call} puts ${JSON.stringify(result)} in ${quote(key)} of ${first.node.label}`
        : call,
    );
    for (const target of first ? targets : [])
      target.setOptions({
        [key]:
          isList(target.options[key]) && typeof result === 'string' ? [result] : asJson(result),
      });
  }

  private functionOf(owner: SourcedTemplate): (given: object) => unknown {
    const piece: CodePiece = { owner, role: 'interaction', part: 'function' };
    const run =
      this.compiled.get(owner) ?? callable.parse(runTraced(piece, sourceOf(piece), PAGE_GLOBALS));
    this.compiled.set(owner, run);
    return run;
  }

  private valueOf(
    { parameter, name, componentId, json }: ResolvedInteraction['parameters'][number],
    type: Json | undefined,
    { source, context }: Trigger,
  ): unknown {
    const app = this.getApp();
    const page = (endpoint: Json | undefined): object => {
      const url = urlOf(app, source.records, endpoint);
      const resolvePath = (record: unknown): string =>
        withPathValues(url, (key) =>
          textOf(
            app,
            source.records,
            asJson(record instanceof Object ? Reflect.get(record, key) : null),
          ),
        );
      return {
        name: pageAt(app, url.replace(/\?.*/, ''))?.page.name ?? '',
        url,
        resolvePath,
      };
    };
    if (json.endpointId !== undefined) return page(json);
    if (json.componentId === undefined) {
      const { modelData } = asObject(asJson(context));
      return valueIn(app, modelData, json) ?? propertyValue(app, source.records, json);
    }
    const [owner] = this.nearest(source, componentId);
    if (!owner) throw new Error(`The node that gives ${quote(parameter)} is not on the page now.`);
    const value = owner.options[name];
    if (type === 'Page') return page(value);
    if (type === 'Boolean') return isTrue(value);
    const text = textOf(app, owner.records, value, true);
    return type === 'Number' ? Number(text) : text;
  }
}

/** Runs Toggle or Login, the two global interactions that are built into the platform. */
function runPlatformInteraction(name: string, event: unknown, current: Json | undefined): unknown {
  if (name === 'Toggle') return !isTrue(current);
  if (name !== 'Login') throw new Error('The set has no global interaction of that name.');
  const given = z
    .object({ jwtToken: z.string(), refreshToken: z.string().optional() })
    .safeParse(event).data;
  if (!given) throw new Error('Its trigger carried no token.');
  storeTokens({ token: given.jwtToken, refreshToken: given.refreshToken ?? null });
  return undefined;
}
