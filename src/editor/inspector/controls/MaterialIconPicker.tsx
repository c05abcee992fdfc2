import versions from 'material-icons/_data/versions.json';
import type { ReactElement } from 'react';
import './material-icons.css';
import { TextPicker } from './TextPicker';

const pascalCase = (ligature: string): string =>
  ligature.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());

// Components name an icon as Material UI does, where none starts with a digit.
const ICONS = Object.keys(versions)
  .filter((ligature) => !/^\d/.test(ligature))
  .map((ligature) => ({
    value: pascalCase(ligature),
    label: pascalCase(ligature),
    icon: <span className="material-glyph" data-glyph={ligature} aria-hidden />,
  }));

interface MaterialIconPickerProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (name: string) => void;
}

export default function MaterialIconPicker(props: MaterialIconPickerProps): ReactElement {
  return <TextPicker {...props} choices={['None', ...ICONS]} columns allowsOwn />;
}
