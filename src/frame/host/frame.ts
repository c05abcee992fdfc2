import type { CodeToPrepare } from '../messages/code-messages';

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

/** The programs that a frame can run. A worker stays off the editor's thread in every browser. */
const PROGRAMS = {
  popup: { load: () => import('virtual:frame-script/popup'), inWorker: false },
  canvas: { load: () => import('virtual:frame-script/canvas'), inWorker: false },
  source: { load: () => import('virtual:frame-script/source'), inWorker: true },
  patcher: { load: () => import('virtual:frame-script/patcher'), inWorker: true },
};

export type Program = keyof typeof PROGRAMS;

export interface Frame {
  readonly element: HTMLIFrameElement;
  /** Messages queue in this port until the program has started. */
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

const spares = new Map<Program, Frame>();
const failedToStart = new WeakSet<Frame>();

/**
 * Starts a spare frame, which runs no code of the set, and returns whether it started one. Needs
 * `moveBefore`, the only way to move a frame without reloading it.
 */
export function startSpareFrame(program: Program): boolean {
  if (spares.has(program) || !('moveBefore' in document.body)) return false;
  const frame = createFrame(program, false, document.body);
  frame.element.hidden = true;
  spares.set(program, frame);
  void frame.started.then((isStarted) => isStarted || failedToStart.add(frame));
  return true;
}

const preparedFor = new WeakMap<Frame, unknown>();

/** Has the spare frame compile code, unless it has already been given this `version` of the code. */
export function prepareCodeInSpare(
  program: Program,
  version: unknown,
  code: Omit<CodeToPrepare, 'type'>,
): void {
  const frame = spares.get(program);
  if (!frame || preparedFor.get(frame) === version) return;
  preparedFor.set(frame, version);
  frame.port.postMessage({ type: 'prepareCode', ...code } satisfies CodeToPrepare);
}

/** Frames share a process, and a browser ends a hung process only when all of its frames are gone. */
export function discardSpareFrames(): void {
  for (const { element } of spares.values()) element.remove();
  spares.clear();
}

export function frameFor(program: Program, allowsNetwork: boolean, host: HTMLElement): Frame {
  const frame = allowsNetwork ? undefined : spares.get(program);
  if (!frame || failedToStart.has(frame)) return createFrame(program, allowsNetwork, host);
  spares.delete(program);
  host.moveBefore(frame.element, null);
  frame.element.hidden = false;
  return frame;
}
