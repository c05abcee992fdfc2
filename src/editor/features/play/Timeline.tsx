import {
  CircleAlert,
  CornerDownRight,
  Database,
  ExternalLink,
  Info,
  KeyRound,
  TriangleAlert,
  Workflow,
  Zap,
  ZapOff,
} from 'lucide-react';
import { memo, type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { countOf } from '../../../prefab/common/names';
import { matchesSearch } from '../../../ui/search';
import type { TimelineEntry } from '../../state/mode';
import { useMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { SearchInput } from '../../widgets/inputs';
import { FaultPlace } from '../packages/FaultNotice';

import { usePlay } from './play-store';
import './play.css';
import { SignInButton, useTokenCheck } from './VisitorPicker';

const ICONS = {
  trigger: Zap,
  unheard: ZapOff,
  call: CornerDownRight,
  query: Database,
  action: Workflow,
  navigation: ExternalLink,
  'sign-in': KeyRound,
  notice: Info,
  warning: TriangleAlert,
  error: CircleAlert,
};

const MAX_INDENTS = 4;
const INDENT = 10;

const Row = memo(function Row({
  event: { kind, text, detail, fault, offersCall, depth, seconds },
  offer,
}: {
  readonly event: TimelineEntry;
  readonly offer: ReactNode;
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
  const style = { paddingLeft: 8 + Math.min(depth, MAX_INDENTS) * INDENT };
  return (
    <li data-kind={kind}>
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
      {offer && <div className="entry-offer">{offer}</div>}
      {offersCall && (
        <div className="entry-offer">
          <button
            type="button"
            className="button small"
            onClick={() => usePlay.setState({ call: { ...offersCall } })}
          >
            Call it once more
          </button>
        </div>
      )}
    </li>
  );
});

const NO_ENTRIES: readonly TimelineEntry[] = [];

export function Timeline({ session }: { readonly session: Session }): ReactElement {
  const timeline = useMode(({ stage }) => (stage.name === 'play' ? stage.timeline : NO_ENTRIES));
  const [search, setSearch] = useState('');
  const [showsUnheard, setShowsUnheard] = useState(false);
  const [showsOnlyErrors, setShowsOnlyErrors] = useState(false);
  const isSignedIn = useTokenCheck(session).status === 'valid';
  const list = useRef<HTMLOListElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [timeline, search, showsUnheard, showsOnlyErrors]);

  if (timeline.length === 0)
    return (
      <p className="all-clear">
        Use the prefab. Each trigger shows here with what it caused, and so does each query.
      </p>
    );

  const countOfKind = (wanted: string): number =>
    timeline.filter(({ kind }) => kind === wanted).length;
  const [errors, unheard] = [countOfKind('error'), countOfKind('unheard')];
  const shown = timeline.filter(
    ({ kind, text, detail = '' }) =>
      (showsOnlyErrors && errors > 0 ? kind === 'error' : showsUnheard || kind !== 'unheard') &&
      matchesSearch(search, `${text} ${detail}`),
  );
  const offering = isSignedIn ? undefined : timeline.findLast(({ offersSignIn }) => offersSignIn);
  return (
    <>
      <div className="timeline-tools">
        <SearchInput label="Search the timeline" value={search} onChange={setSearch} />
        {errors > 0 && (
          <button
            type="button"
            className="button quiet small"
            data-kind="error"
            aria-label={`Show only the ${countOf(errors, 'error')}`}
            title="Show only the errors"
            aria-pressed={showsOnlyErrors}
            onClick={() => setShowsOnlyErrors(!showsOnlyErrors)}
          >
            <CircleAlert /> {errors}
          </button>
        )}
        {unheard > 0 && (
          <button
            type="button"
            className="button quiet small"
            aria-label={`Show the ${countOf(unheard, 'trigger')} that nothing listens to`}
            title="Show the triggers that nothing listens to"
            aria-pressed={showsUnheard}
            onClick={() => setShowsUnheard(!showsUnheard)}
          >
            <ZapOff /> {unheard}
          </button>
        )}
      </div>
      {shown.length === 0 && (
        <p className="all-clear">
          {search
            ? 'Nothing here has these words.'
            : 'So far, only triggers that nothing listens to.'}
        </p>
      )}
      <ol
        ref={list}
        className="entries timeline"
        aria-label="Timeline"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) =>
          (follows.current = scrollTop + clientHeight > scrollHeight - 24)
        }
      >
        {shown.map((event) => (
          <Row
            key={event.id}
            event={event}
            offer={event === offering && <SignInButton session={session} />}
          />
        ))}
      </ol>
    </>
  );
}
