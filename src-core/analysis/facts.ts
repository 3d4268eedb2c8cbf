import { withCommas } from '../base';
import {
  bipartition,
  edgeConnectivity,
  girth,
  type Graph,
  type Guarantee,
  isCubic,
  isThreeEdgeColourable,
  planarEmbedding,
} from '../graph';
import { fiveFourthsGuarantee, guaranteeFor, twoConnectedCubicGuarantee } from './guarantees';
import { describeGuarantee } from './wording';

/** Plain JSON. */
export interface GraphFacts {
  readonly n: number;
  readonly m: number;
  readonly cubic: boolean;
  /** Null for a tree. */
  readonly girth: number | null;
  readonly edgeConnectivity: number;
  readonly bipartite: boolean;
  readonly planar: boolean;
  readonly barnette: boolean;
  /** Null when a bounded search did not decide it. */
  readonly threeEdgeColourable: boolean | null;
  /** The paper's. */
  readonly guarantee: Guarantee;
  /** Wigal, Yoo and Yu's. */
  readonly fiveFourthsGuarantee: Guarantee;
}

/** For a connected graph. */
export function graphFacts(graph: Graph): GraphFacts {
  const cubic = isCubic(graph);
  const shortestCycle = girth(graph);
  const connectivity = edgeConnectivity(graph);
  const bipartite = 'sides' in bipartition(graph);
  const planar = planarEmbedding(graph) !== undefined;
  const barnette = cubic && bipartite && planar && connectivity === 3;
  const twoConnectedCubic = cubic && connectivity >= 2;
  return {
    n: graph.n,
    m: graph.m,
    cubic,
    girth: shortestCycle === Infinity ? null : shortestCycle,
    edgeConnectivity: connectivity,
    bipartite,
    planar,
    barnette,
    threeEdgeColourable: bipartite || (isThreeEdgeColourable(graph) ?? null),
    guarantee: twoConnectedCubic ? twoConnectedCubicGuarantee(graph.n, barnette) : guaranteeFor(graph),
    fiveFourthsGuarantee: fiveFourthsGuarantee(graph),
  };
}

/** The facts as labels and values, for a person to read. */
export function describeFacts(facts: GraphFacts): [label: string, value: string][] {
  const yesOrNo = (fact: boolean | null): string => {
    if (fact === null) return 'not known';
    return fact ? 'yes' : 'no';
  };
  return [
    ['vertices', withCommas(facts.n)],
    ['edges', withCommas(facts.m)],
    ['cubic', yesOrNo(facts.cubic)],
    ['girth', facts.girth === null ? 'no cycle' : withCommas(facts.girth)],
    ['edge connectivity', String(facts.edgeConnectivity)],
    ['bipartite', yesOrNo(facts.bipartite)],
    ['planar', yesOrNo(facts.planar)],
    ['Barnette', yesOrNo(facts.barnette)],
    ['3-edge-colourable', yesOrNo(facts.threeEdgeColourable)],
    ['guarantee', describeGuarantee(facts.guarantee)],
    ['5/4 guarantee', describeGuarantee(facts.fiveFourthsGuarantee)],
  ];
}
