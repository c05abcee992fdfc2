import { type ReactElement, useEffect, useRef } from 'react';
import { prefabsCloning, setPrefabKind } from '../../../../document/edits/prefabs';
import type { PrefabRecord } from '../../../../document/records';
import { prefabsOf } from '../../../../document/tree';
import { STANDARD_CATEGORIES } from '../../../../prefab/categories';
import { asText, textsIn } from '../../../../prefab/common/json';
import { humanize } from '../../../../prefab/common/names';
import { prefabKind } from '../../../../prefab/fields';
import { PREFAB_ICONS } from '../../../../prefab/schema/vocabulary';
import { type PrefabFields, viewPrefab } from '../../../../prefab/views';
import { fieldSetter, textSetter } from '../../../state/field-edits';
import { useOwnProblems, useSession } from '../../../state/hooks';
import { Segmented, Switch } from '../../../widgets/choices';
import { Field, Section } from '../../../widgets/form';
import { PrefabGlyph } from '../../../widgets/glyphs';
import { TagsInput, TextInput } from '../../../widgets/inputs';
import { OtherFields } from '../../../widgets/OtherFields';
import { TextPicker } from '../../../widgets/TextPicker';
import { useRevealOn } from '../../../widgets/use-reveal';
import { problemsAt } from '../../problems/ProblemNotices';

const KINDS = [
  { value: 'plain', label: 'Plain' },
  { value: 'page', label: 'Page' },
  { value: 'partial', label: 'Partial' },
] as const;

const ICON_CHOICES = PREFAB_ICONS.map((icon) => ({
  value: icon,
  label: humanize(icon.replace(/(?<=.)Icon$/, '')),
  keywords: icon,
  icon: <PrefabGlyph icon={icon} />,
}));

const HANDLED_KEYS = `name type icon category keywords description detail previewImage previewUrl
  isPublicPage developerMode beforeCreate actions variables interactions structure`.split(/\s+/);

export function SettingsView({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const { id, fields } = prefab;
  const kind = prefabKind(fields, prefab.isPartial);
  const set = (key: string): ReturnType<typeof fieldSetter> =>
    fieldSetter(session, id, [key], humanize(key).toLowerCase());
  const problems = useOwnProblems(prefab);
  const textField = (key: keyof PrefabFields, label: string, multiline = false): ReactElement => (
    <Field label={label} stacked={multiline} problems={problemsAt(problems, [key])}>
      <TextInput
        label={label}
        value={asText(fields[key])}
        multiline={multiline}
        onChange={textSetter(session, id, [key], label.toLowerCase())}
      />
    </Field>
  );
  const usedCategories = prefabsOf(session.doc.read).map(
    (other) => viewPrefab(other.fields).category,
  );
  const cloners = prefabsCloning(session.doc.read, id);

  const form = useRef<HTMLDivElement>(null);
  const renameRequest = useRevealOn(['name']);
  useEffect(() => {
    if (!renameRequest) return;
    form.current?.querySelector('input')?.select();
    session.view.setState({ reveal: undefined });
  }, [renameRequest, session]);
  return (
    <>
      <div ref={form} className="fields padded">
        <Field
          label="Name"
          problems={problemsAt(problems, ['name'])}
          note={cloners.length > 0 && `Cloned by this name in the pop-up of ${cloners.join(', ')}.`}
        >
          <TextInput label="Name" value={viewPrefab(fields).name} onChange={set('name')} />
        </Field>
        <Field label="Kind">
          <Segmented
            label="Kind"
            choices={KINDS}
            value={kind}
            onChange={(to) => session.edit('Change kind', (draft) => setPrefabKind(draft, id, to))}
          />
        </Field>
        <Field label="Icon" problems={problemsAt(problems, ['icon'])}>
          <TextPicker
            label="Icon"
            value={viewPrefab(fields).icon}
            choices={ICON_CHOICES}
            otherIcon={<PrefabGlyph icon={undefined} />}
            columns
            onChange={set('icon')}
          />
        </Field>
        <Field label="Category" problems={problemsAt(problems, ['category'])}>
          <TextPicker
            label="Category"
            value={viewPrefab(fields).category}
            choices={[
              ...new Set([...STANDARD_CATEGORIES, ...usedCategories.filter(Boolean).sort()]),
            ]}
            allowsOwn
            onChange={set('category')}
          />
        </Field>
        <Field label="Keywords" problems={problemsAt(problems, ['keywords'])} stacked>
          <TagsInput
            label="Keywords"
            tags={textsIn(fields.keywords)}
            onChange={(tags) => set('keywords')(tags.length > 0 ? tags : undefined)}
          />
        </Field>
        {textField('description', 'Description', true)}
      </div>
      <Section key={kind} title="Template gallery" startsOpen={kind === 'page'}>
        {textField('detail', 'Detail', true)}
        {textField('previewImage', 'Preview image')}
        {textField('previewUrl', 'Preview URL')}
        <Field label="Public page">
          <Switch
            label="Public page"
            isOn={viewPrefab(fields).isPublicPage}
            onChange={set('isPublicPage')}
          />
        </Field>
        <Field label="Developer mode">
          <TextPicker
            label="Developer mode"
            value={viewPrefab(fields).developerMode}
            none="Any"
            choices={['basic', 'advanced']}
            onChange={textSetter(session, id, ['developerMode'], 'developer mode')}
          />
        </Field>
      </Section>
      <OtherFields record={prefab} handled={HANDLED_KEYS} />
    </>
  );
}
