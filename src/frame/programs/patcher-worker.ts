// The entry of the sandbox's worker that traces a set's source, and proves patches by running it.
import { Patcher } from '../../set/patch/plan/patcher';
import { QUESTIONS } from '../../set/patch/protocol';
import { listenToEditor, tellEditor } from '../common/editor-port';

/** The worker cannot answer pings while it works, so it sends a pong this often to show that it has not hung. */
const HEARTBEAT_MS = 500;
let lastHeartbeat = 0;

const patcher = new Patcher(() => {
  if (Date.now() - lastHeartbeat < HEARTBEAT_MS) return;
  lastHeartbeat = Date.now();
  tellEditor({ type: 'pong' });
});

const ANSWERS = new Map<string, (request: unknown) => unknown>([
  ['load', (request) => patcher.load(QUESTIONS.load.request.parse(request))],
  ['read', (request) => patcher.read(QUESTIONS.read.request.parse(request))],
  ['plan', (request) => patcher.plan(QUESTIONS.plan.request.parse(request))],
  ['definitions', (request) => patcher.definitions(QUESTIONS.definitions.request.parse(request))],
  ['places', (request) => patcher.places(QUESTIONS.places.request.parse(request))],
  ['reach', (request) => patcher.reach(QUESTIONS.reach.request.parse(request))],
]);

async function answer(id: number, name: string, request: unknown): Promise<void> {
  try {
    tellEditor({
      type: 'sourceAnswer',
      id,
      answer: JSON.stringify(await ANSWERS.get(name)?.(request)),
    });
  } catch (error) {
    tellEditor({
      type: 'sourceFailure',
      id,
      message: error instanceof Error ? error.message : String(error),
    });
  }
}

listenToEditor((message) => {
  if (message.type === 'ping') tellEditor({ type: 'pong' });
  if (message.type === 'askOfSource') void answer(message.id, message.name, message.request);
});
