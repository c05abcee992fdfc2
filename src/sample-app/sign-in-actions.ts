// The actions that come with an authentication profile.
import { seededId } from '../prefab/common/ids';
import type { AppAction, Profile, SampleApp } from './sample-app';

const OF_EVERY_PROFILE = { 'refresh-token': 'Refresh the token', 'sign-out': 'Sign out' };
const OF_SINGLE_SIGN_ON = {
  'start-sign-on': 'Start single sign-on',
  'finish-sign-on': 'Finish single sign-on',
};

export const signInActions = ({ profiles }: SampleApp): AppAction[] =>
  profiles.flatMap(({ id, name, singleSignOn }: Profile) =>
    Object.entries({ ...(singleSignOn && OF_SINGLE_SIGN_ON), ...OF_EVERY_PROFILE }).map(
      ([template, title]) => ({
        id: seededId(id, template),
        name: profiles.length > 1 ? `${title} (${name})` : title,
        template,
        profileId: id,
        variables: [],
      }),
    ),
  );

export const isOfProfile = ({ template }: AppAction): boolean =>
  template in OF_EVERY_PROFILE || template in OF_SINGLE_SIGN_ON;
