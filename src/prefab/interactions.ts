// The triggers and interactions that are built into the platform.

export const STANDARD_TRIGGERS = [
  'Click',
  'Change',
  'Submit',
  'Success',
  'OnActionSuccess',
  'OnActionError',
  'OnActionLoad',
];

/** The platform attaches these to a component's root element as well. */
export const OTHER_DOM_TRIGGERS = [
  'Blur',
  'Focus',
  'DoubleClick',
  'KeyDown',
  'KeyUp',
  'MouseEnter',
  'MouseLeave',
];

export const isStandardTrigger = (name: string): boolean =>
  STANDARD_TRIGGERS.includes(name) || OTHER_DOM_TRIGGERS.includes(name);

/** Deprecated built-in interactions, which a set can use without defining them. */
export const PLATFORM_INTERACTIONS = ['Toggle', 'Login'];

/** Which options a global interaction's parameter or result can be tied to. */
export const OPTION_TYPES_BY_VALUE_TYPE: ReadonlyMap<unknown, readonly string[]> = new Map([
  ['Boolean', ['TOGGLE']],
  ['Number', ['NUMBER']],
  ['String', ['TEXT', 'VARIABLE']],
  ['Page', ['ENDPOINT']],
]);
