// Checks a bundle with one side's checks, in a process of its own, and prints the times in ms.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [side, setFile, ourChecks] = process.argv.slice(2);
const RUNS = 6;

async function loadOurs() {
  const { checkPrefabs, createCatalog } = await import(pathToFileURL(ourChecks));
  return ({ prefabs, assets }) => {
    const errors = checkPrefabs(prefabs, createCatalog(assets)).filter(
      ({ severity }) => severity === 'error',
    );
    if (errors.length > 0) throw new Error(errors[0].message);
  };
}

async function loadPeer() {
  const { validatePrefabs } = await import('../peers/vendor-validators.js');
  const those = (entries, arePartial) =>
    entries.filter(({ isPartial }) => isPartial === arePartial).map(({ prefab }) => prefab);
  return ({ prefabs, assets }) =>
    validatePrefabs({ ...assets, prefabs: those(prefabs, false), partials: those(prefabs, true) });
}

const check = await (side === 'ours' ? loadOurs() : loadPeer());
const text = readFileSync(setFile, 'utf8');
const times = Array.from({ length: RUNS }, () => {
  // Fresh objects each time, so that nothing remembered about them can help.
  const set = JSON.parse(text);
  globalThis.gc();
  const start = performance.now();
  check(set);
  return performance.now() - start;
});
console.log(JSON.stringify(times));
