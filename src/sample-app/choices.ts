import { seededId } from '../prefab/common/ids';
import type { Property } from './sample-app';

export type Answer = { readonly uuid: string; readonly answer: string; readonly score: number };

/** The choices of an object property, as a questionnaire has them. */
export const answersOf = ({ id, kind, values = [] }: Property): Answer[] =>
  kind === 'OBJECT'
    ? values.map((answer, score) => ({ uuid: `answer-${seededId(id, answer)}`, answer, score }))
    : [];
