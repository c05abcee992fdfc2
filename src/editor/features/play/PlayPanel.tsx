import { Eraser } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Id } from '../../../document/records';
import { descendantsOf } from '../../../document/tree';
import { componentOf } from '../../../prefab/catalog';
import { nodeLabel } from '../../../prefab/fields';
import { Picker } from '../../../ui/Picker';
import type { Choice } from '../../../ui/picker-props';
import type { PlayRun } from '../../state/mode';
import { changeMode } from '../../state/mode-store';
import type { Session } from '../../state/session';
import { Segmented, TabbedPanel } from '../../widgets/choices';
import { Field } from '../../widgets/form';
import { IconButton } from '../../widgets/IconButton';
import { SignInPanel } from '../sign-in/SignInPanel';
import { EndpointConsole } from './EndpointConsole';
import { type PlaySubject, usePlay } from './play-store';
import { keepSignedIn, signInService } from './signing-in';
import { Timeline } from './Timeline';
import { VisitorPicker } from './VisitorPicker';

const BEHAVIOURS = [
  { value: 'normal', label: 'Normal' },
  { value: 'slow', label: 'Slow', title: 'Each action takes two seconds' },
  { value: 'failing', label: 'Failing', title: 'Each action fails' },
] as const;

const TABS = [
  { value: 'timeline', label: 'Timeline' },
  { value: 'sign-in', label: 'Sign-in' },
  { value: 'endpoint', label: 'Endpoint' },
] as const;

function functionsIn({
  session: { doc, catalog },
  prefabId,
}: PlaySubject): Choice<{ nodeId: Id; name: string }>[] {
  return descendantsOf(doc.read, prefabId).flatMap(({ id: nodeId, fields }) =>
    (componentOf(catalog, fields)?.functions ?? []).map((name) => ({
      value: { nodeId, name },
      label: name,
      hint: nodeLabel(fields),
    })),
  );
}

function SignInTab({ session }: { readonly session: Session }): ReactElement {
  const { tokens, failure } = usePlay();
  return (
    <SignInPanel
      service={signInService(session)}
      {...tokens}
      onTokens={keepSignedIn}
      failure={failure}
      onFailure={(next) => usePlay.setState({ failure: next })}
    />
  );
}

export function PlayPanel({ run }: { readonly run: PlayRun }): ReactElement {
  const behaviour = usePlay(({ actions }) => actions);
  const shown = usePlay((play) => play.shown) ?? run;
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('timeline');
  return (
    <>
      <div className="fields padded">
        <Field label="Actions">
          <Segmented
            label="Actions"
            choices={BEHAVIOURS}
            value={behaviour}
            onChange={(actions) => usePlay.setState({ actions })}
          />
        </Field>
        <Field label="Signed in">
          <VisitorPicker session={run.session} />
        </Field>
        <Field label="By hand">
          <Picker
            label="Call a function"
            placeholder="Call a function…"
            emptyText="No node of this prefab defines a function."
            choices={() => functionsIn(shown)}
            onPick={(call) => usePlay.setState({ call })}
          />
        </Field>
      </div>
      <TabbedPanel
        label="Views of the run"
        choices={TABS}
        value={tab}
        onChange={setTab}
        extra={
          tab === 'timeline' && (
            <IconButton
              icon={Eraser}
              label="Clear the timeline"
              onClick={() => changeMode({ type: 'clearTimeline' })}
            />
          )
        }
      >
        {tab === 'timeline' && <Timeline session={run.session} />}
        {tab === 'sign-in' && <SignInTab session={run.session} />}
        {tab === 'endpoint' && <EndpointConsole subject={shown} />}
      </TabbedPanel>
    </>
  );
}
