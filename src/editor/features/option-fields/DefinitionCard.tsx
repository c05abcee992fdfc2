import type { ReactElement, ReactNode } from 'react';
import type { LiveProblem } from '../../../document/live-checks';
import type { Path } from '../../../prefab/common/json';
import { Card } from '../../widgets/Card';
import { useDisclosure } from '../../widgets/form';
import { ProblemBadge } from '../../widgets/ProblemBadge';
import { SortableItem } from '../../widgets/SortableList';
import { useReveal, useRevealOn } from '../../widgets/use-reveal';
import { ProblemNotices, problemsAt } from '../problems/ProblemNotices';

interface DefinitionCardProps {
  readonly id: string;
  /** Where the option or category is in its node. */
  readonly path: Path;
  readonly optionKey?: string;
  readonly title: string;
  readonly detail: string;
  /** The problems of the whole node. */
  readonly problems: readonly LiveProblem[];
  readonly action?: ReactNode;
  readonly onRemove: () => void;
  readonly children: ReactNode;
}

/** A row that can be reordered and removed, and that opens into a form. */
export function DefinitionCard({
  id,
  path,
  optionKey,
  title,
  detail,
  problems,
  action,
  onRemove,
  children,
}: DefinitionCardProps): ReactElement {
  const [isOpen, toggle] = useDisclosure(false, useRevealOn(path));
  const ref = useReveal(path);
  const own = problemsAt(problems, path);
  return (
    <SortableItem id={id} label={title} className="card">
      {(handle) => (
        <div data-option={optionKey}>
          <Card
            ref={ref}
            title={title}
            detail={detail}
            badge={<ProblemBadge problems={own} />}
            handle={handle}
            action={action}
            isOpen={isOpen}
            onToggle={toggle}
            onRemove={onRemove}
          >
            {children}
            <ProblemNotices problems={own} />
          </Card>
        </div>
      )}
    </SortableItem>
  );
}
