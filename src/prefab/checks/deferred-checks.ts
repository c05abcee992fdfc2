import type { Catalog } from '../catalog';
import { inTurns } from '../common/in-turns';
import type { JsonObject } from '../common/json';
import { checkComponentCode } from './component-code';
import { factsOfPopup } from './popup-code';

export { checkComponentCode };
export { checkPopupCode } from './popup-code';
export { checkUnreadOptions } from './unread-options';
export { checkValueForms } from './value-forms';

/** Parses a set's code a piece at a time, so that checking it afterwards does not hold up the screen. */
export async function parseAhead(
  components: readonly JsonObject[],
  popups: readonly string[],
  catalog: Catalog,
): Promise<void> {
  const jobs = [
    ...components.map((each) => () => checkComponentCode(each, 0)),
    ...popups.filter(Boolean).map((code) => () => factsOfPopup(code, catalog)),
  ];
  await inTurns(jobs, (job) => job());
}
