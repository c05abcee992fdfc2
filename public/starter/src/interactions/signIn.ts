// The platform adds this to the browser's history.
interface History {
  replace(url: string): void;
}

interface Page {
  url: string;
}

// What a sign-in action gives.
interface Event {
  jwtToken: string;
  refreshToken: string;
  // The private page that asked for it, if one did.
  redirectUrl?: string;
}

function signIn({ event, page }: { event: Event; page: Page }): void {
  localStorage.setItem('TOKEN', event.jwtToken);
  localStorage.setItem('REFRESH_TOKEN', event.refreshToken);
  history.replace(event.redirectUrl || page.url);
}
