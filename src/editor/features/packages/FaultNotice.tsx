import { type ReactElement, useState } from 'react';
import { type CodeFault, placeOfFault } from '../../../frame/messages/code-messages';
import { Notice } from '../../../ui/Notice';
import { useSession } from '../../state/hooks';
import { showPackages } from '../../state/layout-store';
import { hasOwnCode, showCode } from '../../state/open-code';

/** The file and line of a fault. It is a link if the code is the set's own. */
export function FaultPlace({ fault }: { readonly fault: CodeFault }): ReactElement {
  const session = useSession();
  const { role, name, part, line } = fault;
  if (!hasOwnCode(session, role, name)) return <span className="faint">{placeOfFault(fault)}</span>;
  return (
    <button
      type="button"
      className="link"
      onClick={() => showCode(session, { role, name, part, line })}
    >
      {placeOfFault(fault)}
    </button>
  );
}

const MAX_AT_FIRST = 1;

export function FaultNotice({ faults }: { readonly faults: readonly CodeFault[] }): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  return (
    <Notice tone="error">
      <ul aria-label="Faults in the code">
        {faults.slice(0, showsAll ? undefined : MAX_AT_FIRST).map((fault, index) => (
          <li key={index}>
            <strong>{fault.name || fault.path}</strong>
            {fault.name && (
              <>
                {' '}
                failed at <FaultPlace fault={fault} />
              </>
            )}
            : {fault.message.replace(/\.?$/, '.')}
            {fault.keepsLastGood && ' Its last good version is drawn.'}{' '}
            {(fault.lacksGlobal ?? !fault.name) && (
              <button type="button" className="link" onClick={showPackages}>
                Packages and scripts…
              </button>
            )}
          </li>
        ))}
      </ul>
      {faults.length > MAX_AT_FIRST && !showsAll && (
        <button type="button" className="link" onClick={() => setShowsAll(true)}>
          And {faults.length - MAX_AT_FIRST} more
        </button>
      )}
    </Notice>
  );
}
