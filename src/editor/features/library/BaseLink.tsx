import type { ReactElement } from 'react';
import { useLayout } from '../../state/layout-store';

export function BaseLink(): ReactElement {
  return (
    <p className="library-note">
      Without a base, the starter set stands in.{' '}
      <button type="button" className="link" onClick={() => useLayout.setState({ dialog: 'base' })}>
        Choose one
      </button>
    </p>
  );
}
