// The page's own Placement, fed as if the graph were typed an edge at a time.
import { expect, test } from 'vitest';
import { runLayoutJob } from '../../client/webview/layout-job';
import { Placement } from '../../client/webview/placement';
import { Random } from '../../src-core/base';
import { layOut } from '../../src-core/drawing';
import { generalisedPetersen, pairsOf, petersen, range } from '../support/graphs';
import { apart, crossings, pointsOf } from './crossings';

function typist(arrangement?) {
  const changes = [];
  const runner = { busy: false, cancel() {}, run: (job, done) => done(runLayoutJob(job, () => undefined)) };
  const placement = new Placement(runner as never, 'auto', (change) => changes.push(change));
  placement.reset(arrangement);
  let shapeId = 0;
  const write = (pairs) => {
    const vertexNames = [...new Set<string>(pairs.flat().map(String))];
    const ends = pairs.flat().map((vertex) => vertexNames.indexOf(String(vertex)));
    shapeId++;
    placement.follow({ n: vertexNames.length, ends, vertexNames, shapeId } as never, undefined);
    return { n: vertexNames.length, ends: Int32Array.from(ends) };
  };
  const type = (pairs) => range(pairs.length).map((count) => write(pairs.slice(0, count + 1)))[pairs.length - 1];
  return { placement, changes, write, type };
}

function shuffled(graph, seed) {
  const random = new Random(seed);
  return pairsOf(graph)
    .map((pair) => ({ pair, key: random.fraction() }))
    .sort((one, other) => one.key - other.key)
    .map(({ pair }) => pair);
}

/** The least distance between two vertices, as a share of the greatest. */
function room(positions) {
  const points = pointsOf(positions);
  const distances = points.flatMap((one, index) => points.slice(0, index).map((other) => apart(one, other)));
  return Math.min(...distances) / Math.max(...distances);
}

const cube = generalisedPetersen(4, 1);

test.each([
  ['prism', generalisedPetersen(3, 1), 20],
  ['cube', cube, 20],
  ['Dürer graph', generalisedPetersen(6, 2), 6],
  ['dodecahedron', generalisedPetersen(10, 2), 3],
])('a %s typed in any order is never crossed, and ends roomy', (_, whole, orders) => {
  for (const seed of range(orders)) {
    const { placement, write } = typist();
    const pairs = shuffled(whole, seed + 1);
    let graph;
    for (const count of range(pairs.length)) {
      graph = write(pairs.slice(0, count + 1));
      expect(crossings(graph, placement.layout.positions)).toBe(0);
    }
    expect(placement.layout.name).toBe('planar');
    expect(room(placement.layout.positions)).toBeGreaterThan(0.7 * room(layOut(graph, 'auto').positions));
  }
});

test('the Petersen graph ends symmetric, and is not called planar', () => {
  for (const seed of range(5)) {
    const { placement, type } = typist();
    type(shuffled(petersen(), seed + 1));
    expect(placement.layout.name).toBe('symmetric');
  }
});

test.each([
  ['cube', cube],
  ['Petersen graph', petersen()],
])('a good picture of the %s holds still while its last edge is deleted and typed again', (_, graph) => {
  const { placement, write, changes } = typist();
  const pairs = pairsOf(graph);
  write(pairs);
  const before = [...placement.layout.positions];
  write(pairs.slice(0, -1));
  write(pairs);
  expect([...placement.layout.positions]).toEqual(before);
  expect(changes).toEqual(['fresh', 'edited', 'edited']);
});

test('a dragged picture stays, crossed or not, through edits and a reload, until it is laid out again', () => {
  const pairs = pairsOf(cube);
  const first = typist();
  first.write(pairs.slice(0, -1));
  first.placement.move(0, 100, 100);
  const dragged = [...first.placement.layout.positions];
  const { placement, write } = typist(first.placement.arrangement());
  write(pairs.slice(0, -1));
  write(pairs);
  expect([...placement.layout.positions]).toEqual(dragged);
  placement.layOut('auto');
  write(pairs.slice(0, -1));
  expect(placement.arrangement()).toMatchObject({ automatic: true });
});
