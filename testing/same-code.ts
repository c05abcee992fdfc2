// Comparing prefabs whose code has been laid out anew.
import { minifySync } from 'vite';
import { compilePopupSource } from '../src/js/compile';

/** A formatter splits and joins the texts among an element's children, so neighbours are joined. */
function joinTexts(code) {
  const pair = /,`((?:[^`\\$]|\\.|\$(?!\{))*)`,`(?=(?:[^`\\]|\\.)*`[,)])/;
  let joined = code;
  while (pair.test(joined)) joined = joined.replace(pair, (_, text) => `,\`${text}`);
  return joined;
}

export function normalizedCode(code) {
  const { code: minified, errors } = minifySync(
    'code.js',
    `export default (${compilePopupSource(code)})`,
  );
  if (errors.length > 0) throw new Error(errors[0].message);
  return minified;
}

export function normalizedPopup(code) {
  try {
    return joinTexts(normalizedCode(code));
  } catch {
    return code;
  }
}

/** For `toEqual`. Options become text, since their key order goes into a hash. */
export function comparable(value) {
  return JSON.parse(JSON.stringify(value), (key, item) => {
    if (key === 'componentHash') return undefined;
    if (key === 'function') return /^function \w+/.exec(item)[0];
    if (['beforeCreate', 'jsx', 'styles'].includes(key) && typeof item === 'string')
      return normalizedPopup(item);
    return key === 'options' && Array.isArray(item) ? JSON.stringify(item) : item;
  });
}
