// The sample app in the shapes that pop-ups expect. Always copies: pop-ups change what they get.
import {
  findProperty,
  isRelation,
  type Model,
  type Profile,
  type Property,
  type SampleApp,
} from '../../sample-app/sample-app';

export function propertyShape({ id, name, label, kind, referenceModelId }: Property): object {
  const relation = referenceModelId && {
    referenceModelId,
    referenceModel: { id: referenceModelId },
  };
  // The platform's answers come from GraphQL, and older pop-ups read the type's name.
  return { id, name, label, kind, ...relation, __typename: 'Property' };
}

/** Real pop-ups append `relationships` to `properties`, so `properties` must not hold the relations too. */
export function modelShape({ id, name, label, properties }: Model): object {
  return {
    id,
    name,
    label,
    helpText: '',
    properties: properties.filter((each) => !isRelation(each)).map(propertyShape),
    relationships: properties.filter(isRelation).map(propertyShape),
  };
}

export const credentialsOf = (app: SampleApp, profile: Profile): Property[] =>
  [profile.usernameProperty, profile.passwordProperty].flatMap((id) => findProperty(app, id) ?? []);

export function profileShape(app: SampleApp, profile: Profile): object {
  const { id, name, loginModel, usernameProperty, passwordProperty } = profile;
  return {
    id,
    name,
    loginModel,
    kind: 'usernamePassword',
    default: id === app.profiles[0]?.id,
    options: { loginVariable: 'current_user', usernameProperty, passwordProperty },
    properties: credentialsOf(app, profile).map(propertyShape),
  };
}
