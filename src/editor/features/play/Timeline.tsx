import {
  CircleAlert,
  CornerDownRight,
  Database,
  ExternalLink,
  Info,
  Workflow,
  Zap,
  ZapOff,
} from 'lucide-react';
import { memo, type ReactElement, useLayoutEffect, useRef } from 'react';
import type { TimelineEntry } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import { FaultPlace } from '../packages/FaultNotice';

const ICONS = {
  trigger: Zap,
  unheard: ZapOff,
  call: CornerDownRight,
  query: Database,
  action: Workflow,
  navigation: ExternalLink,
  notice: Info,
  error: CircleAlert,
};

const MOST_INDENTS = 4;
const INDENT = 10;

const Row = memo(function Row({
  event: { kind, text, detail, fault, depth, seconds },
}: {
  readonly event: TimelineEntry;
}) {
  const Icon = ICONS[kind];
  const line = (
    <>
      <Icon
        aria-hidden={false}
        role="img"
        aria-label={kind === 'unheard' ? 'trigger that nothing listens to' : kind}
      />
      <span className="grow">
        {text} {fault?.name && <FaultPlace fault={fault} />}
      </span>
      <span className="entry-time" aria-hidden>
        {seconds.toFixed(1)} s
      </span>
    </>
  );
  const style = { paddingLeft: 8 + Math.min(depth, MOST_INDENTS) * INDENT };
  return (
    <li>
      {detail ? (
        <details>
          <summary className="entry" data-kind={kind} style={style}>
            {line}
          </summary>
          <pre className="code entry-detail">{detail}</pre>
        </details>
      ) : (
        <div className="entry" data-kind={kind} style={style}>
          {line}
        </div>
      )}
    </li>
  );
});

export function Timeline(): ReactElement {
  const timeline = useMode(({ stage }) => (stage.name === 'play' ? stage.timeline : undefined));
  const list = useRef<HTMLOListElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [timeline]);
  if (!timeline?.length)
    return (
      <p className="all-clear">
        Use the prefab. Each trigger shows here with what it caused, and so does each query.
      </p>
    );
  return (
    <ol
      ref={list}
      className="entries"
      aria-label="Timeline"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) =>
        (follows.current = scrollTop + clientHeight > scrollHeight - 24)
      }
    >
      {timeline.map((event) => (
        <Row key={event.id} event={event} />
      ))}
    </ol>
  );
}
