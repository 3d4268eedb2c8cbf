import { shownName } from '../../src-core/analysis';
import { counted, countedVertices } from '../../src-core/base';
import { NONE } from '../../src-core/graph';
import { type GraphChange, spellVertex, splitIndices } from '../../src-core/language';
import type { GraphView, Reading } from '../documents/reading';
import { distinct, itemAt } from '../documents/cursor-item';
import { edgeText, listingsOf, type Proposal } from './proposal';

/** Where the text stands for many, this many are offered singly. */
const MAX_SINGLES = 5;
const MAX_AT_ONCE = 1000;

/** Gives names such as a_1 and u_1[3], which no vertex has yet. */
function namer({ source: { vertexNames } }: GraphView): (like: string) => string {
  // Every new name has "_" in it, so no other can clash, and a large graph seldom needs a large set.
  const taken = new Set(vertexNames.filter((name) => name.includes('_')));
  return (like) => {
    const [base, indices] = splitIndices(like) ?? [like, ''];
    let number = 1;
    while (taken.has(`${base}_${number}${indices}`)) number++;
    taken.add(`${base}_${number}${indices}`);
    return `${base}_${number}${indices}`;
  };
}

/** A vertex stays as one corner, with its first edge. Its other two edges move to two new corners. */
export function byTriangles(view: GraphView, vertices: readonly number[]): GraphChange {
  const { vertexNames } = view.source;
  const { simple, inputEdge } = view.check;
  const { ends } = simple;
  const fresh = namer(view);
  const corners = new Map(vertices.map((vertex): [number, string[]] => [vertex, []]));
  const takeCorner = (vertex: number): string => {
    const names = corners.get(vertex);
    const name = names?.length ? fresh(vertexNames[vertex]) : vertexNames[vertex];
    names?.push(name);
    return name;
  };
  const moved: number[] = [];
  const added: string[] = [];
  for (let edge = 0; edge < inputEdge.length; edge++) {
    const [from, to] = [ends[2 * edge], ends[2 * edge + 1]];
    if (!corners.has(from) && !corners.has(to)) continue;
    const newFrom = takeCorner(from);
    const newTo = takeCorner(to);
    if (newFrom === vertexNames[from] && newTo === vertexNames[to]) continue;
    moved.push(inputEdge[edge]);
    added.push(edgeText(newFrom, newTo));
  }
  const triangles = [...corners.values()].map((names) => `cycle ${names.map(spellVertex).join(' ')}`);
  return { removedEdges: listingsOf(view, moved), added: [...triangles, ...added] };
}

export function byChordedCycles(view: GraphView, edges: readonly number[]): GraphChange {
  const { vertexNames } = view.source;
  const { ends } = view.source.graph;
  const fresh = namer(view);
  const added = edges.flatMap((edge) => {
    const [from, to] = [vertexNames[ends[2 * edge]], vertexNames[ends[2 * edge + 1]]];
    const near = fresh(from);
    const left = fresh(from);
    const right = fresh(to);
    const far = fresh(to);
    return [
      edgeText(from, near),
      `cycle ${[near, left, far, right].map(spellVertex).join(' ')}`,
      edgeText(left, right),
      edgeText(far, to),
    ];
  });
  return { removedEdges: listingsOf(view, edges), added };
}

/** One proposal for each of the first few mentions, and one for all of them. */
function singlyAndTogether(
  view: GraphView,
  mentions: readonly number[],
  propose: (some: readonly number[]) => Proposal,
): Proposal[] {
  const { map } = view.source;
  const singles = mentions.slice(0, MAX_SINGLES).map((mention) => {
    const proposal = propose([mention]);
    return map.inLoop(mention) ? { ...proposal, title: `${proposal.title}, when ${map.iteration(mention)}` } : proposal;
  });
  return mentions.length > 1 && mentions.length <= MAX_AT_ONCE ? [propose(mentions), ...singles] : singles;
}

function expansions({ file }: Reading, { source: { map } }: GraphView, offset: number): Proposal[] {
  const [unit] = map.unitsIn({ start: offset, end: offset });
  const generator = unit && file.generators.find(({ start }) => start === unit.start);
  return generator ? [{ title: `Expand "${generator.kind}" into plain edges`, change: { expanded: [unit] } }] : [];
}

export function refactorings(reading: Reading, view: GraphView, offset: number): Proposal[] {
  const { map, vertexNames } = view.source;
  const { degrees } = view.check;
  const item = itemAt(reading, offset);
  if (item?.kind !== 'vertices' && item?.kind !== 'edges') return expansions(reading, view, offset);
  const name = (mention: number): string => shownName(vertexNames[map.vertex(mention)]);
  const corners = item.kind === 'vertices' ? item.mentions.filter((mention) => degrees[map.vertex(mention)] === 3) : [];
  const theseVertices = (mentions: readonly number[]): string =>
    mentions.length === 1 ? name(mentions[0]) : `each of these ${countedVertices(mentions.length)}`;
  const triangles = singlyAndTogether(view, corners, (mentions) => ({
    title: `Replace ${theseVertices(mentions)} by a triangle`,
    change: byTriangles(
      view,
      mentions.map((mention) => map.vertex(mention)),
    ),
  }));
  // On a vertex, the edge meant is the one that leads to it.
  const leadsHere = (mention: number): boolean =>
    map.partner(mention) !== NONE && map.start(mention) === item.span.start;
  const listings =
    item.kind === 'edges' ? item.mentions : distinct(map.find(leadsHere, item.span), (mention) => map.edge(mention));
  const edges = listings.filter((mention) => map.vertex(mention) !== map.vertex(map.partner(mention)));
  const edgeName = (mention: number): string => `${name(map.partner(mention))} -- ${name(mention)}`;
  const theseEdges = (mentions: readonly number[]): string =>
    mentions.length === 1 ? edgeName(mentions[0]) : `each of these ${counted(mentions.length, 'edge')}`;
  const diamonds = singlyAndTogether(view, edges, (mentions) => ({
    title: `Put a chorded 4-cycle into ${theseEdges(mentions)}`,
    change: byChordedCycles(
      view,
      mentions.map((mention) => map.edge(mention)),
    ),
  }));
  return [...expansions(reading, view, offset), ...triangles, ...diamonds];
}
