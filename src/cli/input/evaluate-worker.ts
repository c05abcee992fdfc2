// The entry of the second thread that reads source.
import { parentPort, workerData } from 'node:worker_threads';
import { sourceRequestSchema } from '../../set/evaluate/source-types';
import { evaluateEach } from './evaluate-in-thread';

parentPort?.postMessage(evaluateEach(sourceRequestSchema.parse(workerData)));
