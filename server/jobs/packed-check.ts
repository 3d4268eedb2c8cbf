// A graph's check on its way from a thread. To receive a million cycles as objects would stall the server for seconds.
import type { GraphCheck } from '../../src-core/analysis';
import type { Steps } from '../../src-core/language';

const BATCH_SIZE = 1000;

/** The long lists are batches of JSON. */
export interface PackedCheck extends Omit<GraphCheck, 'bridges' | 'chordedCycles'> {
  readonly bridges: readonly string[];
  readonly chordedCycles: readonly string[];
}

const packList = (list: readonly object[]): string[] =>
  Array.from({ length: Math.ceil(list.length / BATCH_SIZE) }, (_, batch) =>
    JSON.stringify(list.slice(batch * BATCH_SIZE, (batch + 1) * BATCH_SIZE)),
  );

function* unpackList<Item>(batches: readonly string[]): Steps<Item[]> {
  const list: Item[] = [];
  for (const batch of batches) {
    list.push(...(JSON.parse(batch) as Item[]));
    yield;
  }
  return list;
}

export function packCheck(check: GraphCheck): PackedCheck {
  return { ...check, bridges: packList(check.bridges), chordedCycles: packList(check.chordedCycles) };
}

export function* unpackCheck(packed: PackedCheck): Steps<GraphCheck> {
  const bridges = yield* unpackList<GraphCheck['bridges'][number]>(packed.bridges);
  const chordedCycles = yield* unpackList<GraphCheck['chordedCycles'][number]>(packed.chordedCycles);
  return { ...packed, bridges, chordedCycles };
}
