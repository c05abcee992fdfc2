import { asText } from '../../prefab/common/json';
import type { CodeFault } from '../messages/code-messages';
import { whyMissing } from './missing-globals';
import { plainMessage } from './react-errors';
import { type CodePiece, sourceOf, traceOf } from './traced-code';

/** `drawn` is the code to blame if the error's stack has none of the set's code. */
export function faultOf(error: unknown, drawn?: CodePiece): CodeFault {
  const traced = traceOf(error);
  const piece = traced ?? drawn;
  const plain = plainMessage(error).slice(0, 1000);
  if (!piece) return { name: '', role: 'component', message: plain };
  const { owner, role, part } = piece;
  const source = sourceOf(piece);
  const line = traced?.line ?? 1;
  const missing = whyMissing(plain, source.split('\n')[line - 1] ?? '', source);
  const start = owner.file?.starts[part];
  return {
    name: asText(owner.template.name),
    role,
    ...(start === undefined ? { part, line } : { path: owner.file?.path, line: start + line - 1 }),
    message: missing ?? plain,
    lacksGlobal: missing !== undefined,
  };
}
