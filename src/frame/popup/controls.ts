// The controls of a running pop-up, as a builder sees them: by their kind and their label.

export type ControlKind = 'pick' | 'type' | 'switch' | 'press';

export interface Control {
  readonly element: HTMLElement;
  readonly kind: ControlKind;
  readonly label: string;
}

/** A picker's choices are in the DOM only while it is open, so each picker registers this handle. */
export interface PickerHandle {
  readonly label: string;
  /** The labels to pick when guessing answers. Empty if something is chosen already. */
  readonly firstChoices: () => string[];
  /** Undefined if the picker does not offer that label now. */
  readonly choice: (label: string) => { isChosen: boolean; pick: () => void } | undefined;
}

export const pickers = new WeakMap<Element, PickerHandle>();

export const dialogElement = (): Element => document.querySelector('.popup') ?? document.body;

function kindOf(element: HTMLElement): ControlKind | undefined {
  if (pickers.has(element)) return 'pick';
  if (element.matches('[role=combobox], select[hidden], .popup-form-field:has([role=switch])'))
    return undefined;
  if (element.matches('[role=switch], input[type=checkbox]')) return 'switch';
  if (element.matches('button, input[type=radio], input[type=button]')) return 'press';
  if (element.matches('input, textarea, select')) return 'type';
  // React sets `onclick` on each element that has an `onClick` prop.
  return element.onclick ? 'press' : undefined;
}

function labelOf(element: HTMLElement): string {
  const own = element.matches('textarea, select') ? '' : element.textContent;
  const label =
    pickers.get(element)?.label ??
    element.ariaLabel ??
    element.closest('label')?.textContent ??
    (own || element.getAttribute('placeholder'));
  const group = element.closest('[role=radiogroup]')?.ariaLabel;
  return [group, label?.trim().slice(0, 80)].filter(Boolean).join(': ');
}

export function controlsOnScreen(): Control[] {
  return [...dialogElement().querySelectorAll('*')].flatMap((element) => {
    if (!(element instanceof HTMLElement)) return [];
    const kind = kindOf(element);
    return kind ? [{ element, kind, label: labelOf(element) }] : [];
  });
}

export const isOn = (element: HTMLElement): boolean =>
  element instanceof HTMLInputElement ? element.checked : element.ariaChecked === 'true';
