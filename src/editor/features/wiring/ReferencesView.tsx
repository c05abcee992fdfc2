import { useVirtualizer } from '@tanstack/react-virtual';
import { Unplug } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { renameRef, whyRefIsRefused } from '../../../document/edits/rename-ref';
import type { Id } from '../../../document/records';
import { type Bundle, type WireEnd, type FieldLocation, wiresOf } from '../../../document/wires';
import { useLiveDoc, useSession } from '../../state/hooks';
import { useStageName } from '../../state/mode-store';
import { DraftInput } from '../../widgets/inputs';
import { goToField } from '../problems/problem-actions';

const ROW = 30;
const CURVE = 36;
const GAP = 8;

function RefName({
  prefabId,
  name,
}: {
  readonly prefabId: Id;
  readonly name: string;
}): ReactElement {
  const session = useSession();
  const canRename = useStageName() === 'design';
  const [isRenaming, setRenaming] = useState(false);
  const asRef = (text: string): string => `#${text.replace(/^#/, '')}`;
  if (!isRenaming) {
    return (
      <button
        type="button"
        className="chip code truncate"
        aria-label={`Rename ${name}`}
        title={canRename ? 'Rename it everywhere' : name}
        disabled={!canRename}
        onClick={() => setRenaming(true)}
      >
        {name}
      </button>
    );
  }
  return (
    <DraftInput
      label={`New name for ${name}`}
      value={name.replace(/^#/, '')}
      whyRefused={(text) => whyRefIsRefused(session.doc.read, prefabId, name, asRef(text))}
      onCommit={(text) =>
        session.edit(`Rename ${name}`, (draft) => renameRef(draft, prefabId, name, asRef(text)))
      }
      onDone={() => setRenaming(false)}
      autoFocus
      isCode
    />
  );
}

function WireEnd({
  prefabId,
  end: { label, name, spot, isLoose },
}: {
  readonly prefabId: Id;
  readonly end: WireEnd;
}): ReactElement {
  const session = useSession();
  return (
    <div className="wire-end" data-loose={isLoose}>
      {isLoose && <Unplug aria-hidden={false} role="img" aria-label="Loose end" />}
      {spot ? (
        <button
          type="button"
          className="grow truncate"
          title={label}
          onClick={() => goToField(session, spot)}
        >
          {label}
        </button>
      ) : (
        <span className="grow truncate" title={label}>
          {label}
        </span>
      )}
      {name && <RefName prefabId={prefabId} name={name} />}
    </div>
  );
}

const heightOf = ({ wires }: Bundle): number => Math.max(1, wires.length) * ROW;

function BundleView({
  prefabId,
  bundle,
}: {
  readonly prefabId: Id;
  readonly bundle: Bundle;
}): ReactElement {
  const session = useSession();
  const { to, wires } = bundle;
  const go = (spot: FieldLocation) => (): void => goToField(session, spot);
  const middle = ROW / 2;
  return (
    <>
      <div>
        {wires.length === 0 && <p className="wire faint">Nothing points at this</p>}
        {wires.map(({ from, label, spot }, index) => (
          <div key={index} className="wire">
            <WireEnd prefabId={prefabId} end={from} />
            <button type="button" className="wire-label" title={label} onClick={go(spot)}>
              <span className="truncate">{label}</span>
            </button>
          </div>
        ))}
      </div>
      <svg width={CURVE} height={heightOf(bundle)} aria-hidden>
        {wires.map((_, index) => (
          <path
            key={index}
            d={`M0 ${index * ROW + middle} C${CURVE / 2} ${index * ROW + middle} ${CURVE / 3} ${middle} ${CURVE - 1} ${middle}`}
          />
        ))}
        {wires.length > 0 && <path d={`M${CURVE - 6} ${middle - 4} l5 4 l-5 4`} />}
      </svg>
      <WireEnd prefabId={prefabId} end={to} />
    </>
  );
}

export function ReferencesView({ prefabId }: { readonly prefabId: Id }): ReactElement {
  const bundles = wiresOf(useLiveDoc(), prefabId);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: bundles.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW + GAP,
    overscan: 8,
  });
  if (bundles.length === 0)
    return (
      <p className="all-clear">
        Nothing is wired yet. Interactions, actions and linked options show here.
      </p>
    );
  return (
    <div ref={scroller} className="references">
      <ul aria-label="References" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const bundle = bundles[index];
          return (
            bundle && (
              <li
                key={index}
                ref={virtualizer.measureElement}
                data-index={index}
                data-loose={bundle.to.isLoose}
                style={{ top: start, paddingBottom: GAP }}
              >
                <BundleView prefabId={prefabId} bundle={bundle} />
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}
