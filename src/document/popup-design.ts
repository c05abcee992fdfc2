// A pop-up made without code. It names nodes by record id, so that moving them changes nothing.
import { z } from 'zod';

export const FIELD_KINDS = [
  'text',
  'toggle',
  'choice',
  'model',
  'property',
  'properties',
  'partial',
  'page',
  'profile',
] as const;

const optionTarget = z.object({ nodeId: z.string(), key: z.string() });

/** Actions and variables are named by their ref. */
const bindingSchema = z.discriminatedUnion('kind', [
  optionTarget.extend({ kind: z.literal('option') }),
  z.object({ kind: z.literal('partial'), nodeId: z.string() }),
  /** Sets the model of the action's create events, or the profile of its sign-in events. */
  z.object({ kind: z.literal('action'), action: z.string() }),
  z.object({ kind: z.literal('variable'), variable: z.string() }),
  z.object({
    kind: z.literal('assigns'),
    action: z.string(),
    event: z.number(),
    variable: z.string(),
  }),
  /** The node stays only while the field has this value. */
  z.object({ kind: z.literal('keep'), nodeId: z.string(), when: z.boolean().or(z.string()) }),
  z.object({
    kind: z.literal('repeat'),
    nodeId: z.string(),
    /** The options in each copy that get the property, or its label. */
    fills: z.array(optionTarget.extend({ with: z.enum(['property', 'label']) })),
  }),
]);

const fieldSchema = z.object({
  id: z.string(),
  kind: z.enum(FIELD_KINDS),
  label: z.string(),
  help: z.string(),
  isRequired: z.boolean(),
  /** For a toggle. */
  startsOn: z.boolean().optional(),
  /** For a choice: the value that it starts at, if not the first. */
  startsAt: z.string().optional(),
  choices: z.array(z.object({ label: z.string(), value: z.string() })).optional(),
  /** For properties: the field that gives their model. Without it, the model around the drop. */
  modelFieldId: z.string().optional(),
  bindings: z.array(bindingSchema),
});

export const popupDesignSchema = z.object({
  title: z.string(),
  steps: z.array(z.object({ id: z.string(), title: z.string(), fields: z.array(fieldSchema) })),
});

export type PopupDesign = z.infer<typeof popupDesignSchema>;
export type DesignStep = PopupDesign['steps'][number];
export type DesignField = z.infer<typeof fieldSchema>;
export type FieldKind = DesignField['kind'];
export type Binding = z.infer<typeof bindingSchema>;
export type BindingOf<Kind extends Binding['kind']> = Extract<Binding, { kind: Kind }>;
export type Fill = BindingOf<'repeat'>['fills'][number];

export const fieldsOf = ({ steps }: PopupDesign): DesignField[] =>
  steps.flatMap(({ fields }) => fields);

export function mapFields(
  design: PopupDesign,
  change: (field: DesignField) => DesignField | DesignField[],
): PopupDesign {
  return {
    ...design,
    steps: design.steps.map((step) => ({ ...step, fields: step.fields.flatMap(change) })),
  };
}

export function mapBindings(
  design: PopupDesign,
  change: (binding: Binding) => Binding | Binding[],
): PopupDesign {
  return mapFields(design, (field) => ({ ...field, bindings: field.bindings.flatMap(change) }));
}

/** Changes each place that names a node, or an option of one. */
export function mapTargets(
  design: PopupDesign,
  change: <Target extends { nodeId: string; key?: string }>(target: Target) => Target,
): PopupDesign {
  return mapBindings(design, (binding) => {
    if (binding.kind === 'repeat') return change({ ...binding, fills: binding.fills.map(change) });
    return 'nodeId' in binding ? change(binding) : binding;
  });
}

export function nodeIdsOf(binding: Binding): string[] {
  if (!('nodeId' in binding)) return [];
  return [
    binding.nodeId,
    ...(binding.kind === 'repeat' ? binding.fills.map(({ nodeId }) => nodeId) : []),
  ];
}
