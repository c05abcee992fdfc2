import { Layers } from 'lucide-react';
import type { ReactElement } from 'react';
import { quote } from '../../../prefab/common/quoting';
import type { BaseSet } from '../../state/base-set';
import { useLayout } from '../../state/layout-store';

export function BaseBanner({ base }: { readonly base: BaseSet }): ReactElement {
  return (
    <div className="banner warning" role="alert">
      <Layers />
      <span className="grow">
        The base set {quote(base.name)} {base.set ? 'has a fault' : 'cannot be read'}.{' '}
        {base.failure} Your test pages are kept.
      </span>
      <button
        type="button"
        className="button"
        onClick={() => useLayout.setState({ dialog: 'base' })}
      >
        Choose a base set
      </button>
    </div>
  );
}
