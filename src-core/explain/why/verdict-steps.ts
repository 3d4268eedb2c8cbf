// The steps about whole pieces. Like pieces are one step.
import { counted, countedVertices, groupBy, withCommas } from '../../base';
import type { Finding, Proof } from '../../certificate';
import type { Marks } from './argument';
import type { Rule, Verdict } from './claims';
import { edgesAmong, edgesWithin, sumOf } from './fragments';
import { type Draft, sizesText } from './local-steps';

/** In the order of telling. Parity rounds up what the others have shown. */
const TITLES: Record<Rule, string> = {
  sharing: 'Neighbours disagree',
  matching: 'The cheapest cycles',
  tolls: 'Joining the cycles',
  grinberg: 'Faces cannot balance',
  colouring: 'No 3-edge-colouring',
  sweep: 'Case search',
  cases: 'Case search',
  parity: 'Parity',
};

export interface Setting {
  /** Without bridges, the one piece is the graph. */
  readonly hasBridges: boolean;
  /** The vertices of the sign +. */
  readonly side: ReadonlySet<number>;
  /** The vertex at each edge end. */
  readonly ends: readonly number[];
}

function subjectOf(alike: readonly Verdict[], { hasBridges }: Setting): string {
  const pieces = alike.length > 1 ? `each of these ${counted(alike.length, 'piece')}` : 'this piece';
  const subject = hasBridges ? pieces : 'the graph';
  const sizes = sizesText(alike.map(({ finding }) => finding.network.nodes.length));
  if (alike[0].isShrunk) return `Shrink each marked fragment to one vertex, so that ${subject} has ${sizes}. `;
  return hasBridges ? `Take ${subject} of ${sizes}. ` : '';
}

function lemmasOf({ proof }: Finding): number {
  const known = proof as Proof;
  return 'lemmas' in known ? known.lemmas.filter((entry) => Array.isArray(entry)).length : 0;
}

function tollSets({ proof, network }: Finding): number[][] {
  const known = proof as Proof;
  const tolls = known.rule === 'count' ? (known.tolls ?? []) : [];
  return tolls.map(({ nodes }) => edgesAmong(nodes.map((node) => network.nodes[node])));
}

function isRepriced({ finding }: Verdict): boolean {
  const proof = finding.proof as Proof;
  return 'prices' in proof && (proof.prices?.shifts ?? proof.prices?.blossoms) !== undefined;
}

function reasonOf(alike: readonly Verdict[]): string {
  const [{ rule, imbalance, isShrunk, finding }] = alike;
  const findings = alike.map((verdict) => verdict.finding);
  const gain = sumOf(alike, (verdict) => verdict.gain);
  const more = `${withCommas(gain)} more${alike.length > 1 ? ' in all' : ''}`;
  const clauses = counted(sumOf(findings, lemmasOf), 'learned clause');
  const steps = withCommas(sumOf(findings, (each) => each.steps));
  const missing = alike.some(isRepriced)
    ? `With the costs shared out between neighbours, that comes to ${more}.`
    : `Skipping, or a second cycle, costs ${more}.`;
  const size = sumOf(findings, ({ network }) => network.nodes.length);
  const search = `A plain case search over all ${countedVertices(size)}`;
  const outcome = `shows that every choice of cycles costs at least ${more}.`;
  switch (rule) {
    case 'sharing':
      return (
        'Neighbours must agree on the edge between them, so not all can be passed in their cheapest way. ' +
        `Sharing the costs out along the edges shows ${more}.`
      );
    case 'matching':
      return (
        'Even if further cycles were free, choosing which edges to leave out is a matching problem, ' +
        `and the matching's dual prices show ${more}.`
      );
    case 'tolls':
      return (
        `Each marked set of vertices (${withCommas(findings.flatMap(tollSets).length)} here) is entered, skipped, ` +
        `or holds a cycle of its own. A count that charges for this shows ${more}.`
      );
    case 'grinberg': {
      const nor = imbalance?.missesTwo ? ', and by the same sums none misses just one vertex' : '';
      return `${imbalance?.text ?? ''} So there is no such cycle${nor}. ${missing}`;
    }
    case 'colouring':
      return (
        `A cycle through all ${alike.length > 1 ? 'its' : withCommas(finding.network.nodes.length)} vertices would ` +
        'give a 3-edge-colouring: two colours in turn along it, and a third for the other edges. ' +
        `A case search (${clauses}) shows that there is none. ${missing}`
      );
    case 'sweep':
      return `${search}, one at a time, ${outcome} Checking it takes ${steps} steps.`;
    case 'cases':
      return `${search}, with ${clauses}, ${outcome}`;
    case 'parity':
      return isShrunk
        ? 'Each edge outside the fragments joins a filled vertex to a plain one, and the costs of the fragments ' +
            `keep to that parity. So the count moves in twos, and rounds up: ${more}.`
        : 'Each edge joins a filled vertex to a plain one, so every closed walk has even length. ' +
            `An odd bound rounds up: ${more}.`;
  }
}

function marksOf(alike: readonly Verdict[], { hasBridges, side, ends }: Setting): Marks {
  const [{ rule }] = alike;
  const nodes = alike.flatMap(({ finding }) => finding.network.nodes);
  const edges = edgesAmong(nodes);
  const isSearch = rule === 'sweep' || rule === 'cases' || rule === 'colouring';
  const touched = rule === 'parity' ? nodes.flatMap((node) => node.ends.map((end) => ends[end])) : [];
  return {
    shrunk: edgesWithin(nodes),
    part: hasBridges || isSearch ? edges : [],
    faces: alike.flatMap(({ imbalance }) => imbalance?.edges ?? []),
    sets: rule === 'tolls' ? alike.flatMap(({ finding }) => tollSets(finding).flat()) : [],
    side: [...new Set(touched)].filter((vertex) => side.has(vertex)),
  };
}

export function verdictSteps(verdicts: readonly Verdict[], setting: Setting): Draft[] {
  const rules = Object.keys(TITLES);
  const ordered = verdicts.toSorted((left, right) => rules.indexOf(left.rule) - rules.indexOf(right.rule));
  const groups = groupBy(ordered, ({ rule, isShrunk, imbalance }) =>
    [rule, isShrunk, imbalance?.text, imbalance?.missesTwo].join(),
  );
  return [...groups.values()].map((alike) => ({
    title: TITLES[alike[0].rule],
    words: [subjectOf(alike, setting) + reasonOf(alike)],
    gain: sumOf(alike, ({ gain }) => gain),
    marks: marksOf(alike, setting),
  }));
}
