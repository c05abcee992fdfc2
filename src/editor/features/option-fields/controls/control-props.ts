import type { NodeRecord } from '../../../../document/records';
import type { Json, JsonObject } from '../../../../prefab/common/json';
import type { OnChange } from '../../../state/field-edits';

export interface ControlProps {
  readonly label: string;
  /** Gives the type and configuration. */
  readonly option: JsonObject;
  /** The node that has the option. */
  readonly node: NodeRecord;
  readonly value: Json | undefined;
  readonly onChange: OnChange;
}
