// The platform adds this to the browser's history.
interface History {
  push(url: string): void;
}

interface Page {
  url: string;
}

function signOut({ page }: { event: Event; page: Page }): void {
  localStorage.removeItem('TOKEN');
  localStorage.removeItem('REFRESH_TOKEN');
  history.push(page.url);
}
