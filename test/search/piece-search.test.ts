import { expect, test } from 'vitest';
import { Random } from '../../src-core/base';
import { PieceSearch } from '../../src-core/search/piece-search';
import { BY_COUNTING } from '../../src-core/search/witness';
import { hardGraph } from '../support/hard-families';
import { never } from './support';

test('an odd bound in a bipartite graph is rounded up together with its proof', () => {
  const graph = hardGraph('hexagon', 150);
  const search = new PieceSearch(graph, { random: new Random(1), deadline: never(), certify: true });
  search.raise(graph.n + 1, 'exhaustive', BY_COUNTING);
  search.advance(graph.n, 1);
  expect([search.lowerBound, search.proved.bound]).toEqual([graph.n + 2, graph.n + 2]);
  expect(search.proved.witness().rule).toBe('parity');
});
