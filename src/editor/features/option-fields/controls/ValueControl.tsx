import type { ReactElement } from 'react';
import { isObject, type Json } from '../../../../prefab/common/json';
import { choicesOf, configurationOf } from '../../../../prefab/option-types';
import type { OptionFields } from '../../../../prefab/views';
import { JsonField } from '../../../widgets/JsonField';
import {
  ActionVariableControl,
  AppActionControl,
  ModelControl,
  PrefabActionControl,
  ProfileControl,
  PropertyControl,
} from './app-controls';
import {
  buttonGroupWidth,
  ChildControl,
  ChoiceControl,
  NumberControl,
  TextControl,
  ToggleControl,
} from './basic-controls';
import type { ControlProps } from './control-props';

import { EndpointControl } from './EndpointControl';
import { FilterControl } from './FilterControl';
import { SizeControl, SizesControl, UnitControl } from './size-controls';
import { TemplatesControl } from './TemplatesControl';
import { ColorControl, FontControl, IconControl } from './theme-controls';
import { VariableControl } from './VariableControl';

type Control = (props: ControlProps) => ReactElement;

function JsonControl({ label, value, onChange }: ControlProps): ReactElement {
  return <JsonField label={label} value={value} onChange={onChange} />;
}

/** Controls that can show whatever shape their type's value has. */
const STRUCTURED_CONTROLS = new Map<unknown, Control>([
  ['VARIABLE', VariableControl],
  ['SIZES', SizesControl],
  ['FONT', FontControl],
  ['PROPERTY', PropertyControl],
  ['ENDPOINT', EndpointControl],
  ['FILTER', FilterControl],
  ['DISPLAY_LOGIC', FilterControl],
  ['MODEL_AND_RELATION', ModelControl],
  ['ACTION', PrefabActionControl],
  ['ADD_CHILD', TemplatesControl],
  ['RECONFIGURE', TemplatesControl],
]);

const SCALAR_CONTROLS = new Map<unknown, Control>([
  ['NUMBER', NumberControl],
  ['NUMERAL', NumberControl],
  ['TOGGLE', ToggleControl],
  ['BOOLEAN', ToggleControl],
  ['SIZE', SizeControl],
  ['COLOR', ColorControl],
  ['ICON', IconControl],
  ['MODEL', ModelControl],
  ['AUTHENTICATION_PROFILE', ProfileControl],
  ['ACTION_JS', AppActionControl],
  ['ACTION_JS_VARIABLE', ActionVariableControl],
  ['CHILD_SELECTOR', ChildControl],
]);

function controlFor(option: OptionFields, value: Json | undefined): Control {
  const { type } = option;
  const { as } = configurationOf(option);
  const isScalar = typeof value !== 'object';
  if (isScalar && choicesOf(option).length > 0) return ChoiceControl;
  const structured = STRUCTURED_CONTROLS.get(type);
  if (structured) return structured;
  if (!isScalar) return JsonControl;
  if (as === 'UNIT' && type !== 'NUMBER') return UnitControl;
  return SCALAR_CONTROLS.get(type) ?? TextControl;
}

const WIDEST_INLINE_GROUP = 27;

/** Whether the control needs a line of its own under the label. */
export function isWideControl(option: OptionFields, value: Json | undefined): boolean {
  const { as } = configurationOf(option);
  if (as === 'BUTTONGROUP') return buttonGroupWidth(option) > WIDEST_INLINE_GROUP;
  if (option.type === 'FILTER' || option.type === 'DISPLAY_LOGIC')
    return isObject(value) && Object.keys(value).length > 0;
  return as === 'MULTILINE' || option.type === 'SIZES';
}

export function ValueControl(props: ControlProps): ReactElement {
  const Control = controlFor(props.option, props.value);
  return <Control {...props} />;
}
