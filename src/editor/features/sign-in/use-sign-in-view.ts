import { useEffect, useState } from 'react';
import type { Phone } from '../../../sample-app/sign-in/second-factors';
import type { SignInService, TokenDetails } from '../../../sample-app/sign-in/service';
import type { TokenCheck, User } from '../../../sample-app/sign-in/environment';

export interface SignInView {
  readonly now: number;
  readonly check: TokenCheck;
  readonly details: TokenDetails | undefined;
  readonly phone: Phone | undefined;
  readonly phoneOwner: User | undefined;
}

async function viewOf(service: SignInService, token: string | null): Promise<SignInView> {
  const phone = service.phone();
  return {
    check: await service.check(token),
    details: token ? await service.inspect(token) : undefined,
    phone,
    phoneOwner: phone && (await service.userOf(phone.visitor)),
    now: service.now(),
  };
}

/** Updates with the service, and also every second, since tokens and codes expire with time. */
export function useSignInView(
  service: SignInService,
  token: string | null,
): SignInView | undefined {
  const [view, setView] = useState<SignInView>();
  useEffect(() => {
    let latest: Promise<SignInView> | undefined;
    const read = (): void => {
      const reading = (latest = viewOf(service, token));
      void reading.then((next) => reading === latest && setView(next));
    };
    read();
    const unsubscribe = service.subscribe(read);
    const timer = setInterval(read, 1000);
    return () => {
      latest = undefined;
      unsubscribe();
      clearInterval(timer);
    };
  }, [service, token]);
  return view;
}
