// How older sets show a partial: `B.getPartial` names its script, and `System.import` loads that.
import type { ComponentType } from 'react';
import type { SampleApp } from '../../sample-app/sample-app';
import { StandIn } from '../canvas/StandIn';

export function importPartial(
  { partials }: SampleApp,
  path: unknown,
): Promise<{ default: ComponentType }> {
  const partial = partials.find(({ id }) => String(path).endsWith(`/${id}.js`));
  if (!partial)
    return Promise.reject(
      new Error(`System.import loads only partials, and ${String(path)} is none.`),
    );
  return Promise.resolve({
    default: () => <StandIn kind="slot" title="Partial" text={partial.name} />,
  });
}
