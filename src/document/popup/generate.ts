// A design as the text of one function, which uses only the real platform's kit.
import type { DocReader } from '../doc';
import type { PopupDesign } from '../popup-design';
import type { Id } from '../records';
import { attribute, element, indented, type Lines, literal, namer, paragraphs } from './code-text';
import {
  CONTROLS,
  fieldElement,
  initialValue,
  isAnswered,
  type NamedField,
  setterOf,
} from './field-code';
import { SaveCode, TOOLS } from './save-code';

const OWN_NAMES = `
  prefab save close components helpers step missing handleSave isLastStep
  property index id event interaction option useModelQuery useModelIdSelector setOption`
  .trim()
  .split(/\s+/);

interface NamedStep {
  readonly title: string;
  readonly fields: readonly NamedField[];
}

/** Code that lists the labels of the current step's required fields that are still empty. */
function missingList(steps: readonly NamedStep[]): Lines {
  const entries = steps.flatMap(({ fields }, index) =>
    fields
      .filter(({ isRequired }) => isRequired)
      .map((field) => {
        const isEmpty =
          field.kind === 'properties'
            ? `${field.name}.length === 0`
            : `!${isAnswered(field).replace(/.* .*/, '($&)')}`;
        return `${steps.length > 1 ? `step === ${index} && ` : ''}${isEmpty} && ${literal(field.label || 'A field')},`;
      }),
  );
  return entries.length > 0 ? ['const missing = [', indented(entries), '].filter(Boolean);'] : [];
}

function wizard(
  steps: readonly NamedStep[],
  all: readonly NamedField[],
  hasRequired: boolean,
): Lines {
  return [
    steps.map(({ fields }, index) => [
      `{step === ${index} && (`,
      indented('<>', indented(fields.map((field) => fieldElement(field, all))), '</>'),
      ')}',
    ]),
    '<Box direction="row" justify="between" margin={{ bottom: \'small\' }}>',
    indented(
      element(
        'Button',
        'label="Previous"',
        'disabled={step === 0}',
        'onClick={() => setStep(step - 1)}',
      ),
      element(
        'Button',
        'label="Next"',
        `disabled={isLastStep${hasRequired ? ' || missing.length > 0' : ''}}`,
        'onClick={() => setStep(step + 1)}',
        'primary',
      ),
    ),
    '</Box>',
  ];
}

function dialog(
  { title }: PopupDesign,
  steps: readonly NamedStep[],
  hasRequired: boolean,
  queries: readonly string[],
): Lines {
  const all = steps.flatMap(({ fields }) => fields);
  const isWizard = steps.length > 1;
  const subtitles = steps.map((step, index) =>
    literal([`Step ${index + 1} of ${steps.length}`, step.title].filter(Boolean).join(': ')),
  );
  const conditions = [
    isWizard && 'isLastStep',
    hasRequired && 'missing.length === 0',
    ...queries.map((name) => `!${name}.loading`),
  ].filter(Boolean);
  return [
    element(
      'Header',
      attribute('title', title),
      isWizard && `subtitle={[${subtitles.join(', ')}][step]}`,
      'onClose={close}',
    ),
    '<Content>',
    indented(
      isWizard ? wizard(steps, all, hasRequired) : all.map((field) => fieldElement(field, all)),
    ),
    '</Content>',
    hasRequired && [
      '{missing.length > 0 && (',
      indented(
        '<Box margin="0.5rem 2rem">',
        indented(
          '<Text size="small" color="grey700">',
          "  Still needed: {missing.join(', ')}",
          '</Text>',
        ),
        '</Box>',
      ),
      ')}',
    ],
    element(
      'Footer',
      conditions.length > 0 && `canSave={${conditions.join(' && ')}}`,
      'onSave={handleSave}',
      'onClose={close}',
    ),
  ];
}

function destructuring(names: readonly (string | false)[], from: string): Lines {
  const sorted = [...new Set(names.filter((name) => name !== false))].sort();
  const line = `const { ${sorted.join(', ')} } = ${from};`;
  if (sorted.length === 0) return [];
  return line.length <= 96
    ? [line]
    : ['const {', indented(sorted.map((name) => `${name},`)), `} = ${from};`];
}

export function generatePopup(doc: DocReader, prefabId: Id, design: PopupDesign): string {
  const freshName = namer([...OWN_NAMES, ...Object.keys(TOOLS)]);
  const steps = design.steps.map(({ title, fields }) => ({
    title,
    fields: fields.map((field) => ({ ...field, name: freshName(field.label, 'value') })),
  }));
  const fields = steps.flatMap((step) => step.fields);
  const saving = new SaveCode(doc, prefabId, freshName);
  const onSave = saving.write(fields);
  const isWizard = steps.length > 1;
  const hasRequired = fields.some(({ isRequired }) => isRequired);
  const components = [
    ...['Header', 'Content', 'Footer'],
    ...fields.flatMap(({ kind }) => ['Field', ...CONTROLS[kind]]),
    ...(isWizard ? ['Box', 'Button'] : []),
    ...(hasRequired ? ['Box', 'Text'] : []),
  ];
  const tools = Object.entries(TOOLS).filter(([name]) =>
    [...saving.tools].some((tool) => tool === name),
  );
  const body = paragraphs(
    [
      destructuring(components, 'components'),
      destructuring(
        [
          saving.tools.has('set') && 'setOption',
          saving.modelQueries.size > 0 && 'useModelQuery',
          saving.modelAround !== undefined && 'useModelIdSelector',
        ],
        'helpers',
      ),
    ],
    [
      isWizard && `const [step, setStep] = React.useState(0); // of ${steps.length} steps`,
      fields.map(
        (field) =>
          `const [${field.name}, ${setterOf(field)}] = React.useState(${initialValue(field)});`,
      ),
      saving.modelAround !== undefined && `const ${saving.modelAround} = useModelIdSelector();`,
      Array.from(
        saving.modelQueries,
        ([id, name]) =>
          `const ${name} = useModelQuery({ variables: { id: ${id} }, skip: !${id} });`,
      ),
    ],
    [isWizard && `const isLastStep = step === ${steps.length - 1};`, missingList(steps)],
    tools.map(([, lines]) => lines),
    ['const handleSave = () => {', indented(onSave), '};'],
    [
      'return (',
      indented(
        '<>',
        indented(dialog(design, steps, hasRequired, [...saving.modelQueries.values()])),
        '</>',
      ),
      ');',
    ],
  );
  return ['({ prefab, save, close, components, helpers }) => {', ...indented(body), '}'].join('\n');
}
