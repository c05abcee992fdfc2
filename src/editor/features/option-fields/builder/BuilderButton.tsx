import { Plus, Settings2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { templatesIn } from '../../../../prefab/child-templates';
import type { ControlProps } from '../controls/control-props';
import { AddChildDialog } from './AddChildDialog';
import type { DialogProps } from './marked-options';
import { ReconfigureDialog } from './ReconfigureDialog';

type BuilderButtonProps = Omit<ControlProps, 'onChange'> & Pick<DialogProps, 'OptionField'>;

/** For the builder, in a test drop: the button that opens the platform's dialog. */
export function BuilderButton({
  label,
  option,
  node,
  value,
  OptionField,
}: BuilderButtonProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const adds = option.type === 'ADD_CHILD';
  const Dialog = adds ? AddChildDialog : ReconfigureDialog;
  return (
    <>
      <button
        type="button"
        className="button"
        disabled={adds && templatesIn(value).length === 0}
        onClick={() => setOpen(true)}
      >
        {adds ? <Plus /> : <Settings2 />} <span className="truncate">{label}</span>
      </button>
      {isOpen && (
        <Dialog
          title={label}
          parentId={node.id}
          value={value}
          OptionField={OptionField}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
