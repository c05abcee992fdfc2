import { type ReactElement, useState } from 'react';
import { useSession } from '../../state/hooks';
import { Switch } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { NameDialog } from '../../widgets/NameDialog';
import { addComponent, componentNameFor, whyComponentNameIsRefused } from './add-component';

export function NewComponentDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { root } = useSession();
  const [takesChildren, setTakesChildren] = useState(false);
  return (
    <NameDialog
      title="New component"
      placeholder="Star rating"
      whyRefused={(name) =>
        root.catalog.knowsComponents
          ? whyComponentNameIsRefused(root, name)
          : 'These prefabs were opened without their set. Open the set, or start a new one.'
      }
      noteFor={(name) =>
        `This makes ${name ? `the component ${componentNameFor(name)}` : 'a component'} and a prefab for it, and opens its code.`
      }
      onCreate={(name) => addComponent(root, name, takesChildren)}
      onClose={onClose}
    >
      <Field label="Takes children">
        <Switch label="Takes children" isOn={takesChildren} onChange={setTakesChildren} />
      </Field>
    </NameDialog>
  );
}
