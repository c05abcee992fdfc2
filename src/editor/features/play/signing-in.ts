// The open set's sign-in service, with the sample records and the timeline behind it.
import { usersOf } from '../../../sample-app/backend/users';
import { RETURN_URL, SignInService } from '../../../sample-app/sign-in/service';
import type { Outcome, SignedIn, Visit, Visitor } from '../../../sample-app/sign-in/environment';
import { sampleAppOf } from '../../state/sample-app';
import type { Session } from '../../state/session';
import { addToTimeline, usePlay } from './play-store';
import { sampleRecords } from './records';

const services = new WeakMap<Session, SignInService>();

export function signInService({ root }: Session): SignInService {
  const service =
    services.get(root) ??
    new SignInService({
      app: () => sampleAppOf(root),
      users: async (profile) =>
        usersOf(await sampleRecords().databaseFor(sampleAppOf(root)), profile),
      failure: () => usePlay.getState().failure,
      log: (text, detail, isError) =>
        addToTimeline({ kind: isError ? 'error' : 'sign-in', text, detail, depth: 0 }),
      now: Date.now,
    });
  services.set(root, service);
  return service;
}

export const keepSignedIn = ({ jwtToken, refreshToken }: SignedIn): void =>
  usePlay.setState({ tokens: { token: jwtToken, refreshToken } });

function showChallenge(outcome: Outcome | undefined): void {
  usePlay.setState({ challenge: outcome?.kind === 'screen' ? outcome.screen : undefined });
}

/** Asks for the second factor in a screen over the page, without leaving the page. */
export function askSecondFactor(service: SignInService, visitor: Visitor): Promise<boolean> {
  const { outcome, passed } = service.askSecondFactor(visitor);
  showChallenge(outcome);
  const left = new Promise<boolean>((resolve) => {
    const stop = usePlay.subscribe(({ challenge }) => {
      if (challenge) return;
      stop();
      resolve(false);
    });
  });
  return Promise.race([passed, left]);
}

export async function answerChallenge(service: SignInService, visit: Visit): Promise<void> {
  showChallenge(visit.url === RETURN_URL ? undefined : await service.visit(visit));
}
