import type { ReactElement } from 'react';
import { replacing } from '../../../sample-app/edits';
import type { Profile, SampleApp } from '../../../sample-app/sample-app';
import { findClient } from '../../../sample-app/sign-in/clients';
import { Notice } from '../../../ui/Notice';
import { Segmented, Switch } from '../../widgets/choices';
import { Field, Section } from '../../widgets/form';
import { TextPicker } from '../../widgets/TextPicker';
import '../sign-in/sign-in.css';
import { useAppEditing } from './app-edits';
import { signOnProblem } from './sign-on-problem';

type SignOn = NonNullable<Profile['singleSignOn']>;

const REQUESTS = [
  { value: 'get', label: 'GET', title: 'In the address' },
  { value: 'post', label: 'POST', title: 'In a form that is posted' },
  { value: 'pushed', label: 'Pushed', title: 'Sent to the provider beforehand' },
] as const;

const ANSWERS = [
  { value: 'query', label: 'Query' },
  { value: 'fragment', label: 'Fragment' },
  { value: 'form_post', label: 'Form post' },
] as const;

const defaultSignOn = ({ clients, pages }: SampleApp): SignOn => ({
  clientId: clients?.[0]?.id ?? '',
  callbackPageId: pages.find(({ name, url }) => /callback/i.test(name + url))?.id ?? '',
  request: 'get',
  responseMode: 'query',
});

export function SignInSettings({ profile }: { readonly profile: Profile }): ReactElement {
  const { app, change } = useAppEditing();
  const { singleSignOn: signOn } = profile;
  const set = (changes: Partial<Profile>): void =>
    change({ profiles: replacing(app.profiles, { ...profile, ...changes }) });
  const setSignOn = (changes: Partial<SignOn>): void =>
    set({ singleSignOn: signOn && { ...signOn, ...changes } });
  const pages = app.pages.map(({ id, name, url }) => ({ value: id, label: name, hint: url }));
  const clients = (app.clients ?? []).map(({ id, name }) => ({ value: id, label: id, hint: name }));
  const { text: problem, fix } = signOnProblem(app, profile) ?? {};
  return (
    <Section title={`Signing in with ${profile.name}`}>
      <Field label="Login page">
        <TextPicker
          label="Login page"
          value={profile.loginPageId ?? ''}
          none="None"
          choices={pages}
          onChange={(id) => set({ loginPageId: id || undefined })}
        />
      </Field>
      <Field label="Second factor">
        <Switch
          label="Second factor"
          isOn={profile.hasSecondFactor ?? false}
          onChange={(isOn) => set({ hasSecondFactor: isOn || undefined })}
        />
      </Field>
      <Field label="Single sign-on">
        <Switch
          label="Single sign-on"
          isOn={signOn !== undefined}
          onChange={(isOn) => set({ singleSignOn: isOn ? defaultSignOn(app) : undefined })}
        />
      </Field>
      {signOn && (
        <>
          <Field label="Client">
            <TextPicker
              label="Client"
              value={findClient(app, signOn.clientId)?.id ?? ''}
              choices={clients}
              onChange={(clientId) => setSignOn({ clientId })}
            />
          </Field>
          <Field label="Callback page">
            <TextPicker
              label="Callback page"
              value={pages.find(({ value }) => value === signOn.callbackPageId)?.value ?? ''}
              choices={pages}
              onChange={(callbackPageId) => setSignOn({ callbackPageId })}
            />
          </Field>
          <Field label="Request">
            <Segmented
              label="Request"
              choices={REQUESTS}
              value={signOn.request}
              onChange={(request) => setSignOn({ request })}
            />
          </Field>
          <Field label="Answer">
            <Segmented
              label="Answer"
              choices={ANSWERS}
              value={signOn.responseMode}
              onChange={(responseMode) => setSignOn({ responseMode })}
            />
          </Field>
          <Field
            label="Through the relay"
            note="This is for a provider that refuses the callback page’s own address."
          >
            <Switch
              label="Through the relay"
              isOn={signOn.usesRelay ?? false}
              onChange={(isOn) => setSignOn({ usesRelay: isOn || undefined })}
            />
          </Field>
        </>
      )}
      {problem && (
        <Notice tone="warning">
          <div className="row">
            <span className="grow">{problem}</span>
            {fix && (
              <button type="button" className="button small" onClick={() => change(fix.changes)}>
                {fix.label}
              </button>
            )}
          </div>
        </Notice>
      )}
    </Section>
  );
}
