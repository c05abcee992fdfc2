// The standard triggers, which the platform attaches to a component's own elements.
import { boundariesAbove, elementsOf } from '../canvas/geometry';
import type { Interactions } from './interactions';

/** React's `onChange` is the DOM's `input`. */
const TRIGGERS = {
  click: 'Click',
  input: 'Change',
  submit: 'Submit',
  focusout: 'Blur',
  focusin: 'Focus',
  dblclick: 'DoubleClick',
  keydown: 'KeyDown',
  keyup: 'KeyUp',
  mouseenter: 'MouseEnter',
  mouseleave: 'MouseLeave',
};

export function attachDomTriggers(interactions: Interactions): void {
  for (const [type, name] of Object.entries(TRIGGERS)) {
    const bubbled = new WeakSet<Event>();
    addEventListener(type, (event) => bubbled.add(event));
    // While capturing, since a button keeps its clicks from bubbling.
    document.addEventListener(
      type,
      (event) => {
        const { target } = event;
        if (!(target instanceof Element)) return;
        const instances = boundariesAbove(target).flatMap((boundary, depth) => {
          const instance = boundary.context;
          const isHeard =
            instance?.node === boundary.props.node &&
            interactions.listenersOf(instance, name).length > 0;
          const isOwn =
            isHeard &&
            elementsOf(boundary).some((element) =>
              event.bubbles ? element.contains(target) : element === target,
            );
          // A dialog's content is elsewhere in the page, and still the dialog's own.
          return isHeard && (isOwn || (depth === 0 && event.bubbles)) ? [{ instance, depth }] : [];
        });
        if (instances.length === 0) return;
        setTimeout(() => {
          for (const { instance, depth } of instances)
            if (depth === 0 || bubbled.has(event) || !event.bubbles)
              interactions.trigger(instance, name, event);
        });
      },
      true,
    );
  }
}
