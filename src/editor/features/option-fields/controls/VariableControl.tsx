import { Braces } from 'lucide-react';
import { type ReactElement, type SyntheticEvent, useRef, useState } from 'react';
import type { JsonObject } from '../../../../prefab/common/json';
import { variableText } from '../../../../prefab/option-types';
import { Picker } from '../../../../ui/Picker';
import type { Choice } from '../../../../ui/picker-props';
import type { OnChange } from '../../../state/field-edits';
import { useSession } from '../../../state/hooks';
import { useSampleApp } from '../../../state/sample-app';
import { IconButton } from '../../../widgets/IconButton';
import { TextInput } from '../../../widgets/inputs';
import { loadedOnUse } from '../../../widgets/loaded-on-use';
import { modelsAround, useModelInScope } from './app-controls';
import { textSettings } from './basic-controls';
import type { ChipFieldProps } from './ChipField';
import type { ControlProps } from './control-props';
import { referenceChoices } from './reference-choices';
import { hasReferences, Marks } from './text-parts';

const ChipField = loadedOnUse(async () => (await import('./ChipField')).ChipField);

/** A function that lists the properties and variables that an option can use. A picker calls it on opening. */
export function useReferenceChoices(props: ControlProps): () => Choice<JsonObject>[] {
  const { node } = props;
  const { read } = useSession().doc;
  const app = useSampleApp();
  const nearestModel = useModelInScope(props);
  return () =>
    referenceChoices(
      app,
      [nearestModel ?? '', ...modelsAround(read, app, node.id)],
      read.prefab(node.prefabId).fields.variables,
    );
}

/** Text that can hold properties and variables. */
export function VariableControl(props: ControlProps): ReactElement {
  const { label, option, value, onChange } = props;
  const choices = useReferenceChoices(props);
  // Sets write an empty text in several ways, so remember this option's way for when it is emptied again.
  const [empty] = useState(variableText(value) === '' ? (value ?? []) : []);
  const [marks] = useState(() => new Marks());
  const [focusAt, setFocusAt] = useState<ChipFieldProps['focusAt']>();
  // Keep the chip field once it is shown, or deleting the last chip would swap the field and lose the focus.
  const [showsChips, setShowsChips] = useState(false);
  if (!showsChips && hasReferences(value)) setShowsChips(true);
  const selection = useRef<ChipFieldProps['selection']['current']>();
  const text = marks.textOf(value);
  const settings = textSettings(option);

  const change: OnChange<string> = (next, isTyping) =>
    onChange(next === '' ? empty : marks.partsIn(next), isTyping);
  const noteSelection = ({ target }: SyntheticEvent): void => {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
      selection.current = [target.selectionStart ?? 0, target.selectionEnd ?? 0];
  };
  const insert = (reference: JsonObject): void => {
    const [from, to] = selection.current ?? [text.length, text.length];
    change(text.slice(0, from) + marks.markFor(reference) + text.slice(to));
    setFocusAt({ caret: from + 1 });
  };
  return (
    <div className="variable-text">
      <div onBlur={noteSelection}>
        {showsChips ? (
          <ChipField
            label={label}
            text={text}
            marks={marks}
            isMultiline={settings.multiline}
            onChange={change}
            selection={selection}
            focusAt={focusAt}
          />
        ) : (
          <TextInput label={label} value={text} onChange={change} {...settings} />
        )}
      </div>
      <Picker
        label="Properties and variables"
        movesFocus
        choices={choices}
        onPick={insert}
        trigger={
          <IconButton
            icon={Braces}
            label={`Insert a property or variable in ${label}`}
            tip="Insert a property or variable"
          />
        }
      />
      {/\{\{.*\}\}/.test(text) && (
        <p className="field-note">Typed braces stay text. Insert a property with the button.</p>
      )}
    </div>
  );
}
