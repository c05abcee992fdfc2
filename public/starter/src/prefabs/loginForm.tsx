import * as React from 'react';
import { Icon, prefab } from '@betty-blocks/component-sdk';
import type {
  BeforeCreateArgs,
  PrefabComponent,
  PrefabInteraction,
} from '@betty-blocks/component-sdk';
import { ActionForm, Alert, Button, on, solid, TextInput } from '../structures';

const attributes = {
  category: 'FORM',
  icon: Icon.LoginFormIcon,
  description: 'Signs a visitor in with a password, and opens a page.',
  interactions: [on('onError', '#form', 'Show', '#error')],
};

// The build stores this function as text, so it can use nothing from the rest of this file.
const beforeCreate = ({
  prefab: original,
  save,
  close,
  components: { AuthenticationProfileSelector, Content, EndpointSelector, Field, Footer, Header },
  helpers: { createUuid, prepareAction, setOption },
}: BeforeCreateArgs) => {
  const [profile, setProfile] = React.useState(null);
  const [page, setPage] = React.useState(null);

  const handleSave = async () => {
    const form = original.structure[0] as PrefabComponent;
    form.id = createUuid();
    const { action, variables } = await prepareAction(form.id, undefined, null, 'login', profile);
    setOption(form, 'actionId', (option) => ({ ...option, value: action.actionId }));
    // The user name and the password, in the order of the first two inputs.
    Object.keys(variables).forEach((key, index) =>
      setOption(form.descendants[index] as PrefabComponent, 'actionVariableId', (option) => ({
        ...option,
        value: variables[key]['id'],
      })),
    );
    const signIn: unknown = {
      name: 'signIn',
      type: 'Global',
      sourceEvent: 'onSuccess',
      ref: { sourceComponentId: '#form' },
      parameters: [{ parameter: 'page', pageId: page.pageId, endpointId: page.id, parameters: [] }],
    };
    save({ ...original, interactions: [...original.interactions, signIn as PrefabInteraction] });
  };

  return (
    <>
      <Header title="Set up the login form" onClose={close} />
      <Content>
        <Field label="Authentication profile">
          <AuthenticationProfileSelector
            value={profile ? profile.id : ''}
            onChange={(_, chosen) => setProfile(chosen)}
          />
        </Field>
        <Field label="Page" info="It opens once the visitor is signed in.">
          <EndpointSelector value={page || ''} onChange={setPage} />
        </Field>
      </Content>
      <Footer canSave={Boolean(profile && page)} onSave={handleSave} onClose={close} />
    </>
  );
};

export default prefab('Login form', attributes, beforeCreate, [
  ActionForm({ ref: '#form' }, [
    TextInput({
      label: 'Email address',
      values: { label: ['Email address'], kind: 'email', required: true },
    }),
    TextInput({
      label: 'Password',
      values: { label: ['Password'], kind: 'password', required: true },
    }),
    Button({ values: { caption: ['Sign in'], behavior: 'submit' }, style: solid }),
    Alert({
      label: 'Error message',
      ref: '#error',
      values: {
        visible: false,
        severity: 'Danger',
        title: [],
        message: ['You could not be signed in.'],
      },
    }),
  ]),
]);
