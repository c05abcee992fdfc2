import { RadioTower } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../widgets/IconButton';
import { useServer } from './server-store';

export function ServeButton(): ReactElement | undefined {
  const { call, serving } = useServer();
  return (
    call && (
      <IconButton
        icon={RadioTower}
        label="Serve to the Page Builder"
        tip={serving && `Serving on ${serving.url}`}
        aria-pressed={serving !== undefined}
        onClick={() => useServer.setState({ dialog: 'serve' })}
      />
    )
  );
}
