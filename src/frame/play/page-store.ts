import { create } from 'zustand';
import { APP_ORIGIN } from '../../sample-app/sample-app';
import type { ShownPage } from '../messages/play-messages';

/** The page that the editor has told the frame to show. */
export const usePage = create<ShownPage>(() => ({
  type: 'showPage',
  visit: 0,
  url: APP_ORIGIN,
  parameters: {},
  showsUser: false,
  interactions: [],
  variables: [],
}));
