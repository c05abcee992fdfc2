import type { ReactElement } from 'react';
import { asObject, asText } from '../../../../prefab/common/json';
import { viewReference } from '../../../../prefab/views';
import { variablesOf } from '../../../../sample-app/addresses';
import { useSampleApp } from '../../../state/sample-app';
import { TextPicker } from '../../../widgets/TextPicker';
import type { ControlProps } from './control-props';
import { VariableControl } from './VariableControl';

/** A page of the sample app, with a value for each of its variables. */
export function EndpointControl(props: ControlProps): ReactElement {
  const { label, value, onChange } = props;
  const { pages } = useSampleApp();
  const id = asText(viewReference(value).id ?? value);
  const chosen = pages.find(({ endpointId }) => endpointId === id);
  const params = asObject(viewReference(value).params);
  const pick = (next: string): void => {
    const page = pages.find(({ endpointId }) => endpointId === next);
    onChange(page ? { id: next, pageId: page.id, params: {} } : next);
  };
  const choices = pages.map(({ endpointId, name, url }) => ({
    value: endpointId,
    label: name,
    hint: url,
    group: 'Sample app',
  }));
  return (
    <div className="stack">
      <TextPicker label={label} value={id} none="Not set" choices={choices} onChange={pick} />
      {(chosen ? variablesOf(chosen) : []).map((name) => (
        <div key={`${id} ${name}`} className="row">
          <span className="code faint fixed">{name}</span>
          <VariableControl
            {...props}
            label={`${label}: ${name}`}
            value={params[name]}
            onChange={(parts, isTyping) =>
              onChange({ ...asObject(value), params: { ...params, [name]: parts } }, isTyping)
            }
          />
        </div>
      ))}
    </div>
  );
}
