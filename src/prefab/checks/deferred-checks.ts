export { checkComponentCode } from './component-code';
export { checkPopupCode } from './popup-code';
export { checkValueForms } from './value-forms';
