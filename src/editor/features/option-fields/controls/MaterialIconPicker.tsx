import type { ReactElement } from 'react';
import { ICON_LIGATURES } from '../../../../sample-app/material-icons';
import { TextPicker } from '../../../widgets/TextPicker';
import './material-icons.css';

const ICONS = Array.from(ICON_LIGATURES, ([name, ligature]) => ({
  value: name,
  label: name,
  icon: <span className="material-glyph" data-glyph={ligature} aria-hidden />,
}));

interface MaterialIconPickerProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (name: string) => void;
}

export function MaterialIconPicker(props: MaterialIconPickerProps): ReactElement {
  return <TextPicker {...props} choices={['None', ...ICONS]} columns allowsOwn />;
}
