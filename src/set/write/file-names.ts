import { camelCase, uniqueName } from '../../prefab/common/names';

/** Windows reserves these names for devices, and an `index` file would be imported as its folder. */
const UNUSABLE = [
  'con',
  'prn',
  'aux',
  'nul',
  'index',
  ...['com', 'lpt'].flatMap((stem) => Array.from('0123456789', (digit) => stem + digit)),
];

/** Hands out names of only letters and digits, as the build needs, that differ in more than case. */
export function fileNamer(
  taken: Iterable<string> = [],
): (preferred: string, fallback: string) => string {
  const used = [...taken];
  return (preferred, fallback) => {
    const plain = camelCase(
      preferred.replace(/\b[A-Z]{2,}\b/g, (word) => word.toLowerCase()),
    ).slice(0, 60);
    const isUsable = /^[a-z]/.test(plain) && !UNUSABLE.includes(plain.toLowerCase());
    const name = uniqueName(isUsable ? plain : camelCase(`${fallback} ${plain}`), used);
    used.push(name);
    return name;
  };
}
