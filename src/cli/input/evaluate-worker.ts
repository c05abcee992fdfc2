// The entry of the second thread that reads source.
import { parentPort, workerData } from 'node:worker_threads';
import { sourceRequestSchema } from '../../set/evaluate/source-types';
import { evaluateInThread } from './evaluate-in-thread';

const { files, entries } = sourceRequestSchema.parse(workerData);

parentPort?.postMessage(entries.map((entry) => evaluateInThread({ files, entries: [entry] })));
