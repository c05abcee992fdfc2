import clsx from 'clsx';
import { CircleAlert, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  readonly tone?: keyof typeof ICONS;
  readonly children: ReactNode;
}

export function Notice({ tone = 'info', children }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={clsx('notice', tone)} role={tone === 'error' ? 'alert' : undefined}>
      <Icon />
      <div className="grow">{children}</div>
    </div>
  );
}
