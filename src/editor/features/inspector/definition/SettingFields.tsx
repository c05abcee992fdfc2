import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { NodeRecord } from '../../../../document/records';
import { asText, getIn, isTrue, textsIn } from '../../../../prefab/common/json';
import { optionIn } from '../../../../prefab/fields';
import { Picker } from '../../../../ui/Picker';
import { fieldSetter } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { Switch } from '../../../widgets/choices';
import { Field } from '../../../widgets/form';
import { IconButton } from '../../../widgets/IconButton';
import { TagsInput, TextInput } from '../../../widgets/inputs';
import { JsonField } from '../../../widgets/JsonField';
import { TextPicker } from '../../../widgets/TextPicker';
import { keyChoices } from './ConditionFields';
import { type Setting, settingsFor } from './settings';

export function SettingFields({
  node,
  index,
}: {
  readonly node: NodeRecord;
  readonly index: number;
}): ReactElement {
  const session = useSession();
  const option = optionIn(node.fields, index);
  const { present, absent } = settingsFor(option);
  const otherKeys = keyChoices(node.fields, option.key);
  const setterFor = ({ path, label }: Setting): ReturnType<typeof fieldSetter> =>
    fieldSetter(session, node.id, ['options', index, ...path], label.toLowerCase());

  const controlFor = (setting: Setting): ReactElement => {
    const { kind, label, path } = setting;
    const value = getIn(option, path);
    const set = setterFor(setting);
    if (kind === 'flag') return <Switch label={label} isOn={isTrue(value)} onChange={set} />;
    if (kind === 'text') return <TextInput label={label} value={asText(value)} onChange={set} />;
    if (kind === 'texts') return <TagsInput label={label} tags={textsIn(value)} onChange={set} />;
    if (kind === 'json') return <JsonField label={label} value={value} onChange={set} />;
    if (kind === 'optionKey')
      return <TextPicker label={label} value={asText(value)} choices={otherKeys} onChange={set} />;
    if ('one' in kind)
      return <TextPicker label={label} value={asText(value)} choices={kind.one} onChange={set} />;
    const chosen = textsIn(value);
    return (
      <Picker
        label={label}
        choices={kind.some.map((each) => ({ value: each, label: each }))}
        isChosen={(each) => chosen.includes(each)}
        onPick={(each) =>
          set(chosen.includes(each) ? chosen.filter((other) => other !== each) : [...chosen, each])
        }
        current={chosen.join(', ')}
        staysOpen
      />
    );
  };
  return (
    <>
      {present.map((setting) => (
        <Field
          key={setting.path.join()}
          label={setting.label}
          action={
            <IconButton
              icon={X}
              label={`Remove ${setting.label}`}
              onClick={() => setterFor(setting)(undefined)}
            />
          }
        >
          {controlFor(setting)}
        </Field>
      ))}
      <Picker
        label="Settings"
        choices={absent.map((setting) => ({ value: setting, label: setting.label }))}
        onPick={(setting) =>
          setterFor(setting)(
            setting.kind === 'optionKey' ? (otherKeys[0]?.value ?? setting.first) : setting.first,
          )
        }
        trigger={
          <button type="button" className="button quiet small add">
            <Plus /> Add setting
          </button>
        }
      />
    </>
  );
}
