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
  patcher: { load: () => import('virtual:frame-script/patcher'), inWorker: true },
};

export type Program = keyof typeof PROGRAMS;

export interface Frame {
  readonly element: HTMLIFrameElement;
  /** Messages wait in it until the program has started. */
  readonly port: MessagePort;
  /** Whether the program could be loaded and was handed over. */
  readonly started: Promise<boolean>;
}

function createFrame(program: Program, allowsNetwork: boolean, host: HTMLElement): Frame {
  const { load, inWorker } = PROGRAMS[program];
  const element = document.createElement('iframe');
  const { port1, port2 } = new MessageChannel();
  element.hidden = inWorker;
  element.sandbox.add('allow-scripts', 'allow-forms');
  element.srcdoc = pageWith(policyFor(allowsNetwork));
  const ready = new Promise((resolve) => element.addEventListener('load', resolve, { once: true }));
  const started = Promise.all([load(), ready]).then(
    ([{ default: script }]) => {
      element.contentWindow?.postMessage({ script, inWorker }, '*', [port2]);
      return true;
    },
    () => false,
  );
  host.append(element);
  return { element, port: port1, started };
}

let spare: Frame | undefined;

/** Starts a canvas while the set is still being read. Only `moveBefore` moves a frame without reloading it. */
export function startSpareCanvas(): void {
  if (!('moveBefore' in document.body)) return;
  spare = createFrame('canvas', false, document.body);
  spare.element.hidden = true;
}

export function frameFor(program: Program, allowsNetwork: boolean, host: HTMLElement): Frame {
  const frame = program === 'canvas' && !allowsNetwork ? spare : undefined;
  if (!frame) return createFrame(program, allowsNetwork, host);
  spare = undefined;
  host.moveBefore(frame.element, null);
  frame.element.hidden = false;
  return frame;
}
