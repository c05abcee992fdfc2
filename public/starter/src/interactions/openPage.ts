// The platform adds this to the browser's history.
interface History {
  push(url: string): void;
}

interface Page {
  url: string;
  resolvePath: (record: unknown) => string;
}

// A record that comes with the trigger fills the variables in the page's address.
function openPage({ event, page }: { event: Event; page: Page }): void {
  history.push(page.resolvePath(event));
}
