import { type FromFrame, fromFrameSchema, type ToFrame } from './messages';

/** No host is allowed, ours included: the frame's script arrives by message. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'font-src data:',
  "form-action 'none'",
  "base-uri 'none'",
].join('; ');

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<body><script>
addEventListener('message', function start(event) {
  if (event.source !== parent) return;
  removeEventListener('message', start);
  new Function('editorPort', event.data)(event.ports[0]);
});
</script>`;

const PING_INTERVAL_MS = 1000;
/** Counted in pings and not in time, so that a sleeping tab is not taken for a hung one. */
const MOST_MISSED_PINGS = 8;

export interface SandboxHandlers {
  onMessage(message: FromFrame): void;
  /** The frame hung or could not start, and is gone. */
  onStopped(reason: string): void;
}

/** A frame without an origin or a network, in which a set's code runs. */
export class Sandbox {
  private readonly frame = document.createElement('iframe');
  private readonly channel = new MessageChannel();
  private watchdog: number | undefined;
  private missedPings = 0;

  constructor(
    host: HTMLElement,
    title: string,
    private readonly handlers: SandboxHandlers,
  ) {
    this.frame.title = title;
    this.frame.sandbox.add('allow-scripts', 'allow-forms');
    this.frame.srcdoc = PAGE;
    this.frame.addEventListener('load', () => void this.start(), { once: true });
    this.channel.port1.onmessage = ({ data }) => this.receive(data);
    host.append(this.frame);
  }

  /** Messages wait in the channel until the frame has started. */
  send(message: ToFrame): void {
    this.channel.port1.postMessage(message);
  }

  dispose(): void {
    clearInterval(this.watchdog);
    this.channel.port1.close();
    this.frame.remove();
  }

  private async start(): Promise<void> {
    const loaded = await import('virtual:frame-script').catch(() => undefined);
    if (!this.frame.isConnected) return;
    if (!loaded) return this.stop('The simulator could not be loaded. Check your connection.');
    this.frame.contentWindow?.postMessage(loaded.default, '*', [this.channel.port2]);
    this.watchdog = window.setInterval(() => this.ping(), PING_INTERVAL_MS);
  }

  private ping(): void {
    if (++this.missedPings > MOST_MISSED_PINGS)
      this.stop('The set’s code stopped answering, so it was shut down.');
    else this.send({ type: 'ping' });
  }

  private receive(data: unknown): void {
    const message = fromFrameSchema.safeParse(data).data;
    if (message?.type === 'pong') this.missedPings = 0;
    else if (message) this.handlers.onMessage(message);
  }

  private stop(reason: string): void {
    this.dispose();
    this.handlers.onStopped(reason);
  }
}
