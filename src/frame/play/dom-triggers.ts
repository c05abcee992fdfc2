// The triggers that the platform attaches to a component's own elements: the standard ones, and
// those that the component declares and does not fire itself.
import { isStandardTrigger } from '../../prefab/interactions';
import { codeMentions } from '../../prefab/references';
import { viewComponent } from '../../prefab/views';
import { boundariesAbove, elementsOf } from '../canvas/geometry';
import type { Instance } from '../canvas/instance';

/** The DOM's event names, where they differ from React's. */
const DOM_NAMES = new Map(
  Object.entries({ change: 'input', blur: 'focusout', focus: 'focusin', doubleclick: 'dblclick' }),
);

function eventTypeOf(trigger: string): string | undefined {
  const name = trigger.replace(/^on/i, '').toLowerCase();
  return (
    DOM_NAMES.get(name) ??
    (`on${name}` in document.body || name.startsWith('touch') ? name : undefined)
  );
}

export const isInCode = ({ template }: Instance, trigger: string): boolean =>
  codeMentions(viewComponent(template).jsx, trigger);

export const isAttached = (instance: Instance, trigger: string): boolean =>
  isStandardTrigger(trigger) ||
  (viewComponent(instance.template).triggers.includes(trigger) &&
    !isInCode(instance, trigger) &&
    eventTypeOf(trigger) !== undefined);

export interface Listener {
  hasListeners(instance: Instance, trigger: string): boolean;
  trigger(instance: Instance, trigger: string, event: Event): void;
}

const attached = new Set<string>();

export function attachDomTrigger(name: string, listener: Listener): void {
  const type = eventTypeOf(name);
  if (!type || attached.has(name)) return;
  attached.add(name);
  const bubbled = new WeakSet<Event>();
  addEventListener(type, (event) => bubbled.add(event));
  // Listen in the capture phase, since a button stops its clicks from bubbling.
  document.addEventListener(
    type,
    (event) => {
      const { target } = event;
      if (!(target instanceof Element)) return;
      const instances = boundariesAbove(target).flatMap((boundary, depth) => {
        const instance = boundary.context;
        const hasListeners =
          instance?.node === boundary.props.node &&
          listener.hasListeners(instance, name) &&
          isAttached(instance, name);
        const isOwn =
          hasListeners &&
          elementsOf(boundary).some((element) =>
            event.bubbles ? element.contains(target) : element === target,
          );
        // A dialog's content lies outside the dialog's elements, so the innermost node always gets the event.
        return hasListeners && (isOwn || (depth === 0 && event.bubbles))
          ? [{ instance, depth }]
          : [];
      });
      if (instances.length === 0) return;
      setTimeout(() => {
        for (const { instance, depth } of instances)
          if (depth === 0 || bubbled.has(event) || !event.bubbles)
            listener.trigger(instance, name, event);
      });
    },
    true,
  );
}
