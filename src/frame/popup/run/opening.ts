// One opening of a pop-up: its compiled code, and the props that it gets.
import * as React from 'react';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { compileAhead, evaluateExpression } from '../../../js/compile';
import { loosenSpreads, SPREAD_NAME } from '../../../js/loose-spread';
import { tellEditor } from '../../common/editor-port';
import type { Library, PopupRequest } from '../../messages/popup-messages';
import type { POPUP_PROPS } from '../../messages/popup-names';
import { createHelpers } from '../helpers';
import { argument } from '../helpers/arguments';
import { kit } from './kit';
import { flushLog, log, POPUP_FILE } from '../log';
import type { Staging } from '../popup-context';
import { answersSoFar } from '../record-answers';

function spreadable(value: unknown): unknown {
  if (Symbol.iterator in Object(value)) return value;
  log(
    'warning',
    'This spreads something that is no list into an array. Plain JavaScript throws; it is taken as one item here, as the platform seems to.',
  );
  return [value];
}

const codes = new WeakMap<PopupRequest, string>();

/** Cached, because a page's prefab is megabytes of JSON to parse. */
export function codeOf(request: PopupRequest): string {
  const code =
    codes.get(request) ??
    z.object({ beforeCreate: z.string() }).parse(JSON.parse(request.prefab)).beforeCreate;
  codes.set(request, code);
  return code;
}

export const compilePopupAhead = (code: string): void => compileAhead(code, loosenSpreads);

export function compilePopup(code: string): (props: object) => ReactNode {
  return argument(
    z.custom<(props: object) => ReactNode>((value) => typeof value === 'function'),
    evaluateExpression(
      code,
      { React, [SPREAD_NAME]: spreadable },
      { fileName: POPUP_FILE, rewrite: loosenSpreads },
    ),
    'beforeCreate must be one function',
  );
}

function textOfResult(result: unknown): string {
  argument(
    z.looseObject({ structure: z.array(z.unknown()) }),
    result,
    'save() needs a prefab, an object with a structure',
  );
  try {
    return JSON.stringify(result);
  } catch (cause) {
    throw new TypeError(
      'save() needs plain data, but got a prefab that holds itself or a BigInt.',
      { cause },
    );
  }
}

export function createProps(
  request: PopupRequest,
  library: Library,
  staging: Staging,
): Record<keyof typeof POPUP_PROPS, unknown> {
  // A pop-up may save during every render, or twice from one click. Only the first call counts.

  const end = (name: string, describe: () => Parameters<typeof tellEditor>[0]): void => {
    if (staging.hasEnded)
      return log('warning', `${name}() was called after the pop-up had ended, and is ignored.`);
    const message = describe();
    staging.hasEnded = true;
    log('call', `${name}()`);
    // Report later, so that the log includes what the same handler does next.
    setTimeout(() => {
      flushLog();
      tellEditor(message);
    });
  };
  return {
    // One copy for the whole opening, unfrozen: pop-ups change it in place.
    prefab: JSON.parse(request.prefab),
    prefabs: /\bprefabs\b/.test(codeOf(request))
      ? library.map(({ json }): unknown => JSON.parse(json))
      : [],
    modelId: request.app.place.modelId || undefined,
    components: kit,
    helpers: createHelpers(staging, library),
    save: (result: unknown) =>
      end('save', () => ({
        type: 'popupSaved',
        prefab: textOfResult(result),
        staged: staging.staged,
        answers: answersSoFar(),
        cloned: [...staging.cloned],
      })),
    close: () => end('close', () => ({ type: 'popupClosed' })),
  };
}
