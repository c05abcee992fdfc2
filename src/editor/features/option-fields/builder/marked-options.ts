import type { ComponentType } from 'react';
import type { DocReader } from '../../../../document/doc';
import type { Id, NodeRecord } from '../../../../document/records';
import { descendantsOf } from '../../../../document/tree';
import type { Json } from '../../../../prefab/common/json';
import { optionsOf } from '../../../../prefab/fields';
import type { OptionFields } from '../../../../prefab/views';

export interface OptionFieldProps {
  readonly node: NodeRecord;
  readonly index: number;
  /** Hides the buttons that lead elsewhere, for use in a dialog. */
  readonly isBare?: boolean;
}

export interface DialogProps {
  readonly title: string;
  /** The node that gets the children. */
  readonly parentId: Id;
  /** The value of its ADD_CHILD or RECONFIGURE option. */
  readonly value: Json | undefined;
  /** Passed in, since the dialog is itself opened from an option's field. */
  readonly OptionField: ComponentType<OptionFieldProps>;
  readonly onClose: () => void;
}

/** The options that pass a test, in a node and all below it. */
export function optionsWithin(
  doc: DocReader,
  id: Id,
  test: (option: OptionFields, node: NodeRecord) => boolean,
): { node: NodeRecord; index: number }[] {
  return [doc.node(id), ...descendantsOf(doc, id)].flatMap((node) =>
    optionsOf(node.fields).flatMap((option, index) =>
      test(option, node) ? [{ node, index }] : [],
    ),
  );
}
