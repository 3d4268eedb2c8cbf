// The steps about places in the graph: costly fragments, forced edges and their clashes.
import { counted, countedVertices, groupBy, withCommas } from '../../base';
import type { Node } from '../../certificate';
import type { ArgumentStep } from './argument';
import type { Clash, Forcing } from './forcing';
import { edgesWithin, type Fragment, isShrunk, sourceOfCosts, sumOf } from './fragments';

/** A step before it has its place in the running total. */
export type Draft = Omit<ArgumentStep, 'total'> & { readonly gain: number };

/** Fragments that nest deeper than this are told of together. */
const DEEPEST = 4;

/** Such as "9 vertices" or "9 to 25 vertices". */
export function sizesText(sizes: readonly number[]): string {
  const sorted = sizes.toSorted((left, right) => left - right);
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  return least === most ? countedVertices(most) : `${withCommas(least)} to ${countedVertices(most)}`;
}

function theseFragments(fragments: readonly Fragment[]): string {
  const subject = fragments.length === 1 ? 'This fragment' : `Each of these ${counted(fragments.length, 'fragment')}`;
  return `${subject} of ${sizesText(fragments.map(({ size }) => size))}`;
}

const verticesOf = (nodes: readonly Node[]): number[] =>
  nodes.flatMap(({ origin }) => (typeof origin === 'number' ? [origin] : []));

export function fragmentSteps(costly: readonly Fragment[]): Draft[] {
  const costlyNodes = new Set(costly.map(({ node }) => node));
  const byDepth = groupBy(costly, ({ depth }) => Math.min(depth, DEEPEST));
  return [...byDepth]
    .sort(([left], [right]) => left - right)
    .map(([depth, alike]) => {
      const nodes = alike.map(({ node }) => node);
      const gain = sumOf(alike, (fragment) => fragment.gain);
      const least = alike.reduce((low, fragment) => Math.min(low, fragment.gain), Infinity);
      const fragments = edgesWithin(nodes, (member) => !costlyNodes.has(member));
      const own = new Set(fragments);
      const beyond = depth > 1 ? ' than the fragments inside it' : '';
      const some = gain > least * alike.length ? ', and some cost more' : '';
      const inAll = alike.length > 1 ? `: ${withCommas(gain)} in all` : '';
      const cost = `costs at least ${least} more${beyond}, however it is entered${some}${inAll}`;
      return {
        title: depth > 1 ? 'Fragments around those' : 'Costly fragments',
        words: [`${theseFragments(alike)} ${cost}. ${sourceOfCosts(nodes)}`],
        gain,
        marks: {
          fragments,
          counted: edgesWithin(nodes).filter((edge) => !own.has(edge)),
          entries: nodes.flatMap(({ ends }) => ends.map((end) => end >> 1)),
        },
      };
    });
}

export function forcingSteps(forcings: readonly Forcing[], fragments: ReadonlyMap<Node, Fragment>): Draft[] {
  const byKind = groupBy(forcings, ({ by }) => isShrunk(by));
  return [...byKind].map(([isByFragments, alike]) => {
    const nodes = [...new Set(alike.map(({ by }) => by))];
    const forced = alike.map(({ edge }) => edge);
    if (isByFragments) {
      const subject = theseFragments(nodes.flatMap((node) => fragments.get(node) ?? []));
      const [edges, them] = forced.length > nodes.length ? ['its marked edges', 'one'] : ['one edge', 'it'];
      const text = `${subject} forces ${edges}: cycles that leave ${them} out cost at least 1 more in the fragment.`;
      const marks = { fragments: edgesWithin(nodes), forced };
      return { title: 'Forced edges', words: [`${text} ${sourceOfCosts(nodes)}`], gain: 0, marks };
    }
    const bends = verticesOf(nodes);
    const text =
      ` ${bends.length > 1 ? 'have' : 'has'} only two edges that a cycle can use. ` +
      'These are forced: leaving one out skips the vertex, which costs 1 more.';
    const words = [bends.length > 1 ? 'Vertices ' : 'Vertex ', bends, text];
    return { title: 'Vertices of degree 2', words, gain: 0, marks: { forced, bends } };
  });
}

export function clashSteps(clashes: readonly Clash[]): Draft[] {
  return [...groupBy(clashes, ({ at }) => isShrunk(at))].map(([isAtFragments, alike]) => {
    const nodes = alike.map(({ at }) => at);
    const forcings = alike.flatMap((clash) => clash.forcings);
    const isOne = alike.length === 1;
    const vertices = verticesOf(nodes);
    const fragments = isOne ? 'this fragment' : `each of these ${counted(alike.length, 'fragment')}`;
    const place = isAtFragments ? [fragments] : [isOne ? 'vertex ' : 'each of the vertices ', vertices];
    const cost = isOne
      ? 'which costs 1 more'
      : `at a cost of 1 that no other clash shares: ${withCommas(alike.length)} in all`;
    return {
      title: 'Forced edges clash',
      words: [
        'Three forced edges meet at ',
        ...place,
        `, but the cycles can use only two of them. So one is left out, ${cost}.`,
      ],
      gain: alike.length,
      marks: {
        fragments: edgesWithin(isAtFragments ? nodes : forcings.map(({ by }) => by)),
        forced: forcings.map(({ edge }) => edge),
        clashes: vertices,
      },
    };
  });
}
