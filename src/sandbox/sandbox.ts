import { type FromFrame, fromFrameSchema, type ToFrame } from './messages';

/** Until the user allows the network, no host is allowed: the frame's script arrives by message. */
function policyFor(allowsNetwork: boolean): string {
  const web = allowsNetwork ? 'https: http: data:' : '';
  return [
    `default-src ${web || "'none'"}`,
    `script-src 'unsafe-inline' 'unsafe-eval' ${web}`,
    `style-src 'unsafe-inline' ${web}`,
    `img-src data: blob: ${web}`,
    `font-src data: ${web}`,
    'worker-src blob:',
    "form-action 'none'",
    "base-uri 'none'",
  ].join('; ');
}

const pageWith = (policy: string): string => `<!doctype html><html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<body><script>
function run({ data, ports }) {
  onmessage = null;
  new Function('editorPort', data.script)(ports[0]);
}
onmessage = (event) => {
  if (event.source !== parent) return;
  if (!event.data.inWorker) return run(event);
  const url = URL.createObjectURL(new Blob(['onmessage = ' + run]));
  new Worker(url).postMessage(event.data, [...event.ports]);
};
</script>`;

/** What a frame can be started with. A worker is off the editor's thread in every browser. */
const PROGRAMS = {
  popup: { load: () => import('virtual:frame-script/popup'), inWorker: false },
  canvas: { load: () => import('virtual:frame-script/canvas'), inWorker: false },
  source: { load: () => import('virtual:frame-script/source'), inWorker: true },
};

const PING_INTERVAL_MS = 1000;
/** Counted in pings and not in time, so that a sleeping tab is not taken for a hung one. */
const MOST_MISSED_PINGS = 8;

export interface SandboxSettings {
  readonly program: keyof typeof PROGRAMS;
  readonly host: HTMLElement;
  readonly title: string;
  readonly allowsNetwork?: boolean;
  /** Whether the keyboard may enter it. */
  readonly isInteractive?: boolean;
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

  constructor(private readonly settings: SandboxSettings) {
    this.frame.title = settings.title;
    this.frame.hidden = PROGRAMS[settings.program].inWorker;
    if (!settings.isInteractive) this.frame.tabIndex = -1;
    this.frame.sandbox.add('allow-scripts', 'allow-forms');
    this.frame.srcdoc = pageWith(policyFor(settings.allowsNetwork ?? false));
    const script = PROGRAMS[settings.program].load().then(
      (loaded) => loaded.default,
      () => undefined,
    );
    this.frame.addEventListener('load', () => void script.then((text) => this.start(text)), {
      once: true,
    });
    this.channel.port1.onmessage = ({ data }) => this.receive(data);
    settings.host.append(this.frame);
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

  private start(script: string | undefined): void {
    if (!this.frame.isConnected) return;
    if (script === undefined)
      return this.stop('Part of the editor could not be loaded. Check your connection.');
    const { inWorker } = PROGRAMS[this.settings.program];
    this.frame.contentWindow?.postMessage({ script, inWorker }, '*', [this.channel.port2]);
    this.watchdog = window.setInterval(() => this.ping(), PING_INTERVAL_MS);
  }

  private ping(): void {
    if (++this.missedPings > MOST_MISSED_PINGS)
      this.stop('The set’s code stopped answering, so it was shut down.');
    else this.send({ type: 'ping' });
  }

  private receive(data: unknown): void {
    const message = fromFrameSchema.safeParse(data).data;
    if (!message) return;
    this.missedPings = 0;
    this.settings.onMessage(message);
  }

  private stop(reason: string): void {
    this.dispose();
    this.settings.onStopped(reason);
  }
}
