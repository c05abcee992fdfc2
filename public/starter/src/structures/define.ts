import { component, linked } from '@betty-blocks/component-sdk';
import type {
  OptionCategory,
  OptionProducer,
  PrefabComponent,
  PrefabComponentStyle,
  PrefabReference,
  ValueDefault,
} from '@betty-blocks/component-sdk';

export interface NodeConfig<Key extends string> {
  label?: string;
  /** The name that interactions and wrappers use for this node, such as `#title`. */
  ref?: string;
  /** Values that differ from the component's defaults. */
  values?: Partial<Record<Key, ValueDefault['value']>>;
  /** Options that a wrapper reaches with `linkTo`. Needs `ref`. */
  linked?: Key[];
  style?: PrefabComponentStyle;
}

const optionRef = (nodeRef: string, key: string): string =>
  `${nodeRef}${key[0].toUpperCase()}${key.slice(1)}`;

/** Components do not declare their options, so this is the one place that lists them. */
export const define =
  <Key extends string>(
    name: string,
    defaults: Record<Key, OptionProducer>,
    optionCategories?: OptionCategory[],
  ) =>
  (
    { label, ref, values, linked: linkedKeys = [], style }: NodeConfig<Key> = {},
    descendants: PrefabReference[] = [],
  ): PrefabComponent => {
    const options: Record<string, OptionProducer> = {};
    for (const key of Object.keys(defaults) as Key[]) {
      const value = values?.[key];
      options[key] = () => ({
        ...(defaults[key](key) as ValueDefault),
        ...(value !== undefined && { value }),
        ...(ref && linkedKeys.includes(key) && { ref: { id: optionRef(ref, key) } }),
      });
    }

    return component(
      name,
      {
        ...(label && { label }),
        ...(ref && { ref: { id: ref } }),
        ...(style && { style }),
        ...(optionCategories && { optionCategories }),
        options,
      },
      descendants,
    );
  };

/** A wrapper option that edits an option of a node inside the wrapper. */
export const linkTo = (label: string, nodeRef: string, key: string) =>
  linked({ label, value: { ref: { componentId: nodeRef, optionId: optionRef(nodeRef, key) } } });
