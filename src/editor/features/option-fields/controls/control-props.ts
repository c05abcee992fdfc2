import type { NodeRecord } from '../../../../document/records';
import type { Json } from '../../../../prefab/common/json';
import type { OptionFields } from '../../../../prefab/views';
import type { OnChange } from '../../../state/field-edits';

export interface ControlProps {
  readonly label: string;
  /** Supplies the control's type and configuration. */
  readonly option: OptionFields;
  /** The node that has the option. */
  readonly node: NodeRecord;
  readonly value: Json | undefined;
  readonly onChange: OnChange;
}
