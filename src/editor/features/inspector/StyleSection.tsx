import { Plus, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { NodeRecord } from '../../../document/records';
import { updateFields } from '../../../document/update-fields';
import { componentOf } from '../../../prefab/catalog';
import { asObject, entriesOf, type Json } from '../../../prefab/common/json';
import { humanize } from '../../../prefab/common/names';
import { firstCssValue, overwrittenCss, usesStates, withCss } from '../../../prefab/node-style';
import { STYLE_PROPERTIES } from '../../../prefab/schema/style';
import { STYLE_STATES } from '../../../prefab/schema/vocabulary';
import { viewNode } from '../../../prefab/views';
import { Picker } from '../../../ui/Picker';
import { gestureFor, textSetter } from '../../state/field-edits';
import { useSession } from '../../state/hooks';
import { Field, Section } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { TextPicker } from '../../widgets/TextPicker';
import { useRevealOn } from '../../widgets/use-reveal';
import { CssControl } from '../option-fields/controls/CssControl';

export function StyleSection({ node }: { readonly node: NodeRecord }): ReactElement {
  const session = useSession();
  const { catalog } = session;
  const [chosenState, setState] = useState('basis');
  const name = viewNode(node.fields).style.name;
  const styles = catalog.styles.filter(({ component }) => component === node.fields.name);
  const named = styles.find((style) => style.name === name);
  const state = usesStates(node.fields, catalog) ? chosenState : undefined;
  const css = overwrittenCss(node.fields, state);
  // A named style can only be overwritten in what it sets.
  const base = named && state ? asObject(named.content[state]) : undefined;
  const addable = (base ? Object.keys(base) : STYLE_PROPERTIES).filter(
    (property) => css[property] === undefined,
  );
  const isRead = Boolean(componentOf(catalog, node.fields)?.styleType) || styles.length > 0;

  const setCss = (property: string, value: Json | undefined, isTyping?: boolean): void =>
    session.edit(
      'Change style',
      (draft) => updateFields(draft, node.id, (fields) => withCss(fields, state, property, value)),
      gestureFor(isTyping, node.id, 'style', property),
    );
  return (
    <Section title="Style" startsOpen={false} openFor={useRevealOn(['style'])}>
      <>
        {!isRead && (
          <p className="hint">
            This component names no style type, so its code may ignore a style.
          </p>
        )}
        <Field label="Style name">
          <TextPicker
            label="Style name"
            value={name}
            none="Default"
            choices={styles.map((style) => style.name)}
            allowsOwn
            onChange={textSetter(session, node.id, ['style', 'name'], 'style')}
          />
        </Field>
        {state && (
          <Field label="State">
            <TextPicker
              label="State"
              value={state}
              choices={named ? Object.keys(named.content) : STYLE_STATES}
              onChange={setState}
            />
          </Field>
        )}
        {entriesOf(css).map(([property, value]) => (
          <Field
            key={property}
            label={humanize(property)}
            action={
              <IconButton
                icon={X}
                label={`Remove ${humanize(property)}`}
                onClick={() => setCss(property, undefined)}
              />
            }
          >
            <CssControl
              property={property}
              value={value}
              onChange={(next, isTyping) => setCss(property, next, isTyping)}
            />
          </Field>
        ))}
        <Picker
          label="Style properties"
          choices={addable.map((property) => ({ value: property, label: humanize(property) }))}
          onPick={(property) => setCss(property, base?.[property] ?? firstCssValue(property))}
          trigger={
            <button type="button" className="button quiet small add">
              <Plus /> Overwrite a property
            </button>
          }
        />
      </>
    </Section>
  );
}
