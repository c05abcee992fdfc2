import { Send, Workflow } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { create } from 'zustand';
import { actionNames } from '../../../sample-app/backend/actions';
import {
  callEndpoint,
  type EndpointRequest,
  type EndpointResponse,
  parseRequest,
} from '../../../sample-app/backend/endpoint';
import { isOfProfile } from '../../../sample-app/sign-in-actions';
import { describeError } from '../../../ui/ErrorBoundary';
import { Notice } from '../../../ui/Notice';
import { EmptyState, Field } from '../../widgets/form';
import { TextInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { performAction } from './answering';
import { addToTimeline, type PlaySubject, usePlay } from './play-store';
import { playedFrom } from './played';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

type Exchange = { request: EndpointRequest; response?: EndpointResponse } | { failure: string };

// Kept outside the component, so that switching to the timeline does not lose what was typed.
const useDraft = create(() => ({
  actionId: '',
  method: 'POST',
  address: '',
  headers: 'Content-Type: application/json',
  body: '{}',
}));

/** One key on each line, which suits a narrow panel. */
function KeyValueField({
  label,
  value,
}: {
  readonly label: string;
  readonly value: object;
}): ReactElement {
  const lines = Object.entries(value).map(
    ([key, each]) => `${key}: ${typeof each === 'string' ? each : JSON.stringify(each)}`,
  );
  return (
    <Field label={label} stacked>
      <output className="code entry-detail" aria-label={label}>
        {lines.join('\n')}
      </output>
    </Field>
  );
}

export function EndpointConsole({ subject }: { readonly subject: PlaySubject }): ReactElement {
  const played = useMemo(
    () => playedFrom(subject, { page: undefined, parameters: {} }, addToTimeline),
    [subject],
  );
  const { token } = usePlay((play) => play.tokens);
  const actions = Array.from(
    // List the actions that pop-ups have made first, and a profile's own actions last.
    actionNames(
      played,
      played.app.actions
        .toReversed()
        .sort((a, b) => Number(isOfProfile(a)) - Number(isOfProfile(b))),
    ),
    ([value, label]) => ({ value, label }),
  );
  const draft = useDraft();
  const [exchange, setExchange] = useState<Exchange>();
  const actionId = (actions.find(({ value }) => value === draft.actionId) ?? actions[0])?.value;
  if (actionId === undefined)
    return (
      <EmptyState icon={Workflow} title="No actions">
        Add one under Wiring, or run a pop-up that prepares one.
      </EmptyState>
    );

  const setter =
    (key: keyof typeof draft) =>
    (text: string): void =>
      useDraft.setState({ [key]: text });
  const send = async (): Promise<void> => {
    try {
      const request = parseRequest(draft.method, draft.address, draft.headers, draft.body);
      setExchange({ request });
      setExchange({
        request,
        response: await callEndpoint(request, (input, bearer) =>
          performAction(played, actionId, input, { token: bearer, refreshToken: null }),
        ),
      });
    } catch (error) {
      setExchange({ failure: describeError(error) });
    }
  };
  const addToken = (): void =>
    setter('headers')(
      `${draft.headers.replace(/^authorization:.*$/gim, '').trim()}\nAuthorization: Bearer ${token ?? ''}`.trim(),
    );
  return (
    <div className="inspector-body">
      <div className="fields padded">
        <Field label="Action">
          <TextPicker
            label="Action"
            value={actionId}
            choices={actions}
            onChange={setter('actionId')}
          />
        </Field>
        <Field label="Method">
          <TextPicker
            label="Method"
            value={draft.method}
            choices={METHODS}
            onChange={setter('method')}
          />
        </Field>
        <Field label="Path and query">
          <TextInput
            label="Path and query"
            placeholder="/sub/path?extra=query"
            value={draft.address}
            onChange={setter('address')}
            isLocal
          />
        </Field>
        <Field
          label="Headers"
          stacked
          action={
            token && (
              <button type="button" className="button quiet small" onClick={addToken}>
                Add the visitor’s token
              </button>
            )
          }
        >
          <TextInput
            label="Headers"
            value={draft.headers}
            onChange={setter('headers')}
            multiline
            isLocal
          />
        </Field>
        {draft.method !== 'GET' && (
          <Field
            label="Body"
            stacked
            note="The fields of a JSON or form body, and the query, fill the action’s variables by name."
          >
            <TextInput
              label="Body"
              value={draft.body}
              onChange={setter('body')}
              multiline
              isLocal
            />
          </Field>
        )}
        <button type="button" className="button primary" onClick={() => void send()}>
          <Send /> Send
        </button>
        {exchange && 'failure' in exchange && <Notice tone="error">{exchange.failure}</Notice>}
        {exchange && 'request' in exchange && (
          <>
            {exchange.response ? (
              <KeyValueField label="Response" value={exchange.response} />
            ) : (
              <p className="hint">Waiting for the action…</p>
            )}
            <KeyValueField label="Request" value={exchange.request} />
          </>
        )}
      </div>
    </div>
  );
}
