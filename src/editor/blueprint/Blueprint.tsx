import { Blocks } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { PrefabRecord } from '../../document/records';
import { NodeMenuItems } from '../commands/CommandControls';
import { useDropSurface } from '../drag/DragProvider';
import { useSession } from '../session/hooks';
import { EmptyState } from '../widgets/form';
import { RightClickMenu } from '../widgets/Menu';
import { Block } from './Block';
import { landingInBlueprint } from './landing';

/** A prefab's structure as nested blocks. It runs none of the set's code. */
export function Blueprint({ prefab }: { readonly prefab: PrefabRecord }): ReactElement {
  const session = useSession();
  const scroller = useRef<HTMLDivElement>(null);
  useDropSurface(scroller, (point) =>
    scroller.current ? landingInBlueprint(scroller.current, prefab.id, point) : undefined,
  );
  const blueprint = (
    <div
      ref={scroller}
      className="blueprint"
      role="region"
      aria-label="Blueprint"
      tabIndex={0}
      onClick={({ target }) =>
        target instanceof Element && !target.closest('.block') && session.select(prefab.id)
      }
    >
      <div className="block-children sheet">
        {prefab.children.map((id) => (
          <Block key={id} id={id} />
        ))}
        {prefab.children.length === 0 && (
          <EmptyState icon={Blocks} title="An empty prefab">
            {!session.isResult &&
              'Drag a Wrapper or a component here from the palette, or click one to add it.'}
          </EmptyState>
        )}
      </div>
    </div>
  );
  return (
    <RightClickMenu trigger={blueprint} disabled={session.isResult}>
      <NodeMenuItems />
    </RightClickMenu>
  );
}
