// For an action that gives an address, such as the start of a single sign-on.
function openAddress({ event }: { event: Event }): void {
  window.location.href = String(event);
}
