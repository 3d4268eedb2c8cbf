// A search that was stopped, or ran out of time, goes on from the best that is known.
import { expect, test } from 'vitest';
import { printCubic } from '../../src-core/language/print';
import { hardGraph } from '../support/hard-families';
import { sharedServer } from './support';

const server = sharedServer();
const ENDLESS = printCubic({ name: 'endless', graph: hardGraph('subplanar', 4000) });

async function open() {
  const document = await server.client.open(ENDLESS);
  return { document, solve: async (params: object) => (await document.request('cubic/solve', params)).value };
}

test('Resume after Stop never goes back, but a seed asks for a run of its own', async () => {
  const { document, solve } = await open();
  const first = await solve({ timeLimit: 0 });
  const better = server.client.next('cubic/improved', ({ tour }) => tour.length < first.length);
  const running = solve({ timeLimit: 1000 });
  await better;
  await server.client.connection.sendNotification('cubic/stop', { uri: document.uri, graphIndex: 0 });
  const stopped = await running;
  expect(stopped.length).toBeLessThan(first.length);

  const resumed = await solve({ timeLimit: 0.001 });
  expect(resumed.length).toBeLessThanOrEqual(stopped.length);
  expect(resumed.lowerBound).toBeGreaterThanOrEqual(stopped.lowerBound);
  expect((await solve({ timeLimit: 0, seed: 1 })).length).toBe(first.length);
});

test('asking again gives the same answer, and only `longer` searches on', async () => {
  const { solve } = await open();
  const first = await solve({ timeLimit: 0.002 });
  expect(await solve({ timeLimit: 0.002 })).toEqual(first);
  let last = first;
  // Twelve doublings reach 8 s.
  for (let round = 0; round < 12 && last.length === first.length; round++) {
    last = await solve({ timeLimit: 0.002, longer: true });
  }
  expect(last.length).toBeLessThan(first.length);
  expect(await solve({ timeLimit: 0.002 })).toEqual(last);
});
