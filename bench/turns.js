// A machine's speed drifts, so the two sides take turns, and every run counts.
export const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

export const TURNS = 5;
/** The vendor's build takes a minute. Ours runs twice before each. */
export const BUILD_TURNS = { turns: 3, oursPerTurn: 2 };

/** Gives what each side gave, in a list each. */
export async function takeTurns({ ours, peer }, { turns = TURNS, oursPerTurn = 1 } = {}) {
  const runs = { ours: [], peer: [] };
  for (let turn = 0; turn < turns; turn++) {
    for (let run = 0; run < oursPerTurn; run++) runs.ours.push(await ours());
    runs.peer.push(await peer());
  }
  return runs;
}

/** A row from runs that are numbers, or else have their number under these keys. */
export function rowOf(name, { ours, peer }, { unit = 'ms', key, peerKey = key } = {}) {
  const figures = (runs, at) => runs.map((run) => (typeof run === 'number' ? run : run[at]));
  return { name, unit, ours: figures(ours, key), peer: figures(peer, peerKey) };
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
