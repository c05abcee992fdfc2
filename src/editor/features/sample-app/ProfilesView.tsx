import type { ReactElement } from 'react';
import { randomId } from '../../../prefab/common/ids';
import { omitting, replacing } from '../../../sample-app/edits';
import { findModel, isRelation, type Model, type Profile } from '../../../sample-app/sample-app';
import { TextInput } from '../../widgets/inputs';
import { TextPicker } from '../../widgets/TextPicker';
import { useAppEditing } from './app-edits';
import { modelChoices } from './PlaceView';
import { SignInSettings } from './SignInSettings';
import { Table } from './Table';

function credentialsIn({ id, properties }: Model): Omit<Profile, 'id' | 'name'> {
  const first = (...kinds: string[]): string =>
    kinds.map((wanted) => properties.find(({ kind }) => kind === wanted)?.id).find(Boolean) ?? '';
  return {
    loginModel: id,
    usernameProperty: first('EMAIL_ADDRESS', 'STRING'),
    passwordProperty: first('PASSWORD'),
  };
}

export function ProfilesView(): ReactElement {
  const { app, change } = useAppEditing();
  const { profiles } = app;
  const likeliest =
    app.models.find((model) => credentialsIn(model).passwordProperty) ?? app.models[0];
  const cellsOf = (profile: Profile): ReactElement[] => {
    const set = (changes: Partial<Profile>, typedInto?: string): void =>
      change({ profiles: replacing(profiles, { ...profile, ...changes }) }, typedInto);
    const pickModel = (id: string): void => {
      const model = findModel(app, id);
      if (model) set(credentialsIn(model));
    };
    const properties = (isPassword: boolean): { value: string; label: string }[] =>
      (findModel(app, profile.loginModel)?.properties ?? [])
        .filter(
          (property) => !isRelation(property) && (property.kind === 'PASSWORD') === isPassword,
        )
        .map(({ id, label }) => ({ value: id, label }));
    return [
      <TextInput
        label="Name"
        value={profile.name}
        onChange={(name) => set({ name }, profile.id)}
      />,
      <TextPicker
        label="Model"
        value={profile.loginModel}
        choices={modelChoices(app)}
        onChange={pickModel}
      />,
      <TextPicker
        label="User name"
        value={profile.usernameProperty}
        choices={properties(false)}
        onChange={(usernameProperty) => set({ usernameProperty })}
      />,
      <TextPicker
        label="Password"
        value={profile.passwordProperty}
        choices={properties(true)}
        onChange={(passwordProperty) => set({ passwordProperty })}
      />,
    ];
  };
  return (
    <>
      <Table
        noun="profile"
        columns={['Name', 'Model', 'User name', 'Password']}
        items={profiles}
        nameOf={({ name }) => name}
        cellsOf={cellsOf}
        onRemove={({ id }) => change({ profiles: omitting(profiles, id) })}
        onAdd={
          likeliest &&
          (() =>
            change({
              profiles: [
                ...profiles,
                { id: randomId(), name: 'New profile', ...credentialsIn(likeliest) },
              ],
            }))
        }
      />
      <div className="sign-in-settings">
        {profiles.map((profile) => (
          <SignInSettings key={profile.id} profile={profile} />
        ))}
      </div>
    </>
  );
}
