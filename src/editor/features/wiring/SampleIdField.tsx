import type { ReactElement } from 'react';
import { useSampleApp } from '../../state/sample-app';
import { Field } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';
import { useSampleIdNote } from '../option-fields/OptionField';

interface SampleIdFieldProps {
  readonly list: 'models' | 'profiles';
  readonly value: string;
  readonly onChange: (id: string) => void;
}

export function SampleIdField({ list, value, onChange }: SampleIdFieldProps): ReactElement {
  const choices = useSampleApp()[list].map(({ id, name }) => ({
    value: id,
    label: name,
    group: 'Sample app',
  }));
  const label = list === 'models' ? 'Model' : 'Profile';
  return (
    <Field label={label} note={useSampleIdNote(value)}>
      <TextPicker
        label={label}
        value={value}
        none="Left to the pop-up"
        choices={choices}
        onChange={onChange}
      />
    </Field>
  );
}
