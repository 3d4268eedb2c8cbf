// `explain --json` is enough for an outsider: ./outsider replays it with no code of the product.
import { expect, test } from 'vitest';
import { traceToJson } from '../../src-core/explain';
import { explain } from '../../src-core/paper';
import { familyGraph } from '../support/families';
import { census, pairsOf, petersen } from '../support/graphs';
import { replay } from './outsider.mjs';
import { gluedGraphs } from './support';

const name = (vertex: number) => `v${vertex}`;
const jsonOf = async (graph) => JSON.parse(JSON.stringify(traceToJson(await explain(graph), name)));
const edgesOf = (graph) => pairsOf(graph).map((pair) => pair.map(name));

test('the JSON replays from the graph to the final walk', async () => {
  const families = ['barnette', 'bipartite', 'planar', 'bridged', 'dotsnark', 'diamonds'];
  const graphs = [
    ...[...census('subcubic-1-9'), ...census('cubic-4-14')].filter((_, index) => index % 3 === 0),
    ...gluedGraphs(10, 4, 9),
    ...families.map((family) => familyGraph(family, 60)),
  ];
  const seen = new Set();
  for (const graph of graphs) for (const kind of replay(edgesOf(graph), await jsonOf(graph))) seen.add(kind);
  const reductions = [1, 2, 3, 4].map((number) => `reduction ${number}`);
  const algorithms = ['theorem-2', 'bipartite', 'barnette', 'momke-svensson'];
  expect(seen).toEqual(new Set([...reductions, ...algorithms, 'expansion', 'U1', 'U2', 'U3', 'flip']));
});

test.each([
  ['a lost change', (json) => json.matchings[0].operations[0].changes.pop()],
  ['a lost cycle edge', (json) => json.reduced.cycleEdges.pop()],
  ['a lost doubled edge', (json) => json.doubled.pop()],
  ['a walk that jumps', (json) => json.walk.splice(3, 1)],
])('the replay notices %s', async (_, spoil) => {
  const json = await jsonOf(petersen());
  spoil(json);
  expect(() => replay(edgesOf(petersen()), json)).toThrow();
});
