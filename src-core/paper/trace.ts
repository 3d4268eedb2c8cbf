// What the paper's algorithms did on one graph, as plain JSON. explain/ turns it into steps, text and JSON for users.
import type { Guarantee, ReductionNumber } from '../graph';

/** In lowest terms, such as "13/10" or "1". */
export type FractionText = string;

/** The cases of the Main Proposition. */
export type ContributionCase = 'P1' | 'P2' | 'P3' | 'P4' | 'P5' | 'P6';

export interface Contribution {
  /** z(v), the average of (ℓ + 2)/h over the covers. */
  readonly z: FractionText;
  readonly case: ContributionCase;
}

/** What Theorem 2 makes of one of the user's vertices. */
export type VertexRole = RoleInCubicGraph & {
  /** Its piece has vertices of degree 2, so the role is one in algorithm B's graph and not in the user's. */
  readonly inAlgorithmB?: true;
};

type RoleInCubicGraph =
  /**
   * `expanded`: it has degree 2 in its piece, and became a corner of a chorded 4-cycle.
   * `reduced`: reductions changed its piece, so its case speaks of cycles that the user's graph may lack.
   */
  | ({ readonly kind: 'contributes'; readonly expanded: boolean; readonly reduced: boolean } & Contribution)
  /** `step` counts the piece's reductions from 1. */
  | { readonly kind: 'removed'; readonly reduction: ReductionNumber; readonly step: number }
  /** The reduced graph has fewer than 10 vertices, and is solved exactly. */
  | { readonly kind: 'small'; readonly size: number }
  | { readonly kind: 'on-no-cycle' };

/** Edge lists here are flat: edge e joins `ends[2e]` and `ends[2e + 1]`. */
export interface ReductionTrace {
  readonly reduction: ReductionNumber;
  readonly cycle: readonly number[];
  readonly removedVertices: readonly number[];
  readonly addedVertices: readonly number[];
  readonly removedEnds: readonly number[];
  readonly addedEnds: readonly number[];
  /** Those of the removed edges that the lift puts on the tour's cycles. */
  readonly liftedEnds: readonly number[];
  /** How much longer the lift makes the tour. */
  readonly growth: number;
}

export interface Operation {
  readonly name: 'U1' | 'U2' | 'U3' | 'flip';
  /** The 6-cycle, 4-cycle, 5-cycle or face, in order. */
  readonly cycle: readonly number[];
  /** Pairs of an edge's number and the change in how often the cover uses it. */
  readonly changes: readonly number[];
  /** Of the cover's tour, after the operation. */
  readonly length: number;
}

/** A cycle cover, which is the complement of a perfect matching, and how it was improved. */
export interface CoverTrace {
  /** Edge numbers. */
  readonly matching: readonly number[];
  readonly firstLength: number;
  readonly operations: readonly Operation[];
  /** The number of components at the end. */
  readonly components: number;
  readonly length: number;
}

export type MatchingSource =
  'edge colouring' | 'Kempe chains' | 'exact search' | 'gluing at cuts' | 'column generation';

/**
 * Sections 3 and 4 on one cubic graph. Vertices have the run's own numbers: first those of the piece, then the new
 * ones.
 */
export interface Theorem2Trace {
  /** For each vertex, the user's vertex that it is, or whose place it takes. */
  readonly places: readonly number[];
  /** For each vertex, the one of the cubic graph before any reduction that it is, or whose place it takes. */
  readonly cubicPlaces: readonly number[];
  /**
   * The piece's vertices of degree 2, each of which became a chorded 4-cycle. The kth gains the three vertices from
   * 3k past the piece's own: first the corner opposite it, then the ends of the chord.
   */
  readonly expanded: readonly number[];
  /** The cubic graph before any reduction. */
  readonly ends: readonly number[];
  readonly reductions: readonly ReductionTrace[];
  readonly reducedVertices: readonly number[];
  readonly reducedEnds: readonly number[];
  /** Absent, with no covers and no contributions, when the reduced graph has fewer than 10 vertices. */
  readonly source?: MatchingSource;
  /** On the edges of the reduced graph. */
  readonly covers: readonly (CoverTrace & { readonly weight: FractionText })[];
  /** The index of the shortest cover. */
  readonly best: number;
  /** The edges of the reduced graph that lie on its tour's cycles. */
  readonly reducedCycles: readonly number[];
  readonly reducedLength: number;
  /** For each of `reducedVertices`. Empty in the bipartite variant, to which the Main Proposition does not apply. */
  readonly contributions: readonly Contribution[];
  /** The sum of the z(v). */
  readonly contributionSum: FractionText;
  /** Of the tour of the piece. */
  readonly length: number;
}

/** Algorithm 1, on the user's own vertex and edge numbers. */
export interface BarnetteTrace {
  /** Each in order around it. Cover i starts from the faces of colour i + 1 (mod 3), and flips those of colour i. */
  readonly faces: readonly { readonly colour: number; readonly vertices: readonly number[] }[];
  readonly covers: readonly CoverTrace[];
  readonly best: number;
}

export type Algorithm = 'theorem-2' | 'bipartite' | 'barnette' | 'momke-svensson';

/** A 2-connected component of the graph without its bridges. */
export interface PieceTrace {
  /** The user's numbers. */
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  /** Always run, for its contributions. On a piece with vertices of degree 2 it is Section 5's algorithm B. */
  readonly theorem2: Theorem2Trace;
  /** Present also when it missed its bound, and Theorem 2's tour was kept instead. */
  readonly bipartite?: Theorem2Trace;
  readonly barnette?: BarnetteTrace;
  /** Section 5's algorithm A, on the user's numbers. Its matching is the piece's edges that are not on `cycles`. */
  readonly momkeSvensson?: {
    readonly length: number;
    readonly cycles: readonly number[];
    readonly root: number;
    readonly tree: readonly number[];
    readonly removable: readonly number[];
  };
  /** Whose tour is kept. */
  readonly chosen: Algorithm;
  readonly length: number;
}

export interface Trace {
  readonly n: number;
  readonly ends: readonly number[];
  readonly guarantee: Guarantee;
  readonly length: number;
  /** How often the tour uses each edge. */
  readonly uses: readonly number[];
  /** Edge numbers. */
  readonly bridges: readonly number[];
  /** Vertices on no cycle belong to none. */
  readonly pieces: readonly PieceTrace[];
  /** The role of each vertex in Theorem 2. The released `cubic/explain` response fixes the name of this field. */
  readonly fates: readonly VertexRole[];
}

/**
 * One picture of the step-through, on the user's vertices and the corners of `diamonds`. A vertex that a reduction adds
 * is drawn where one that it replaced was.
 */
export interface Step {
  /** A heading shared by a run of steps, such as "Reductions" or "Matching 2 of 6". */
  readonly stage: string;
  readonly sentence: string;
  /** The graph at this step. Reductions remove edges and add others; a vertex with no edge here is not in the graph. */
  readonly ends: readonly number[];
  /** How often each of those edges is in use: 0, 1 or 2. Absent while there is no cover yet. */
  readonly uses?: readonly number[];
  readonly markedVertices: readonly number[];
  /** Numbers of this step's edges. */
  readonly markedEdges: readonly number[];
  /** The length of the tour so far, of the graph or piece that this step works on. Absent while there is none. */
  readonly length?: number;
  /** What the marks mean, where that is more than "this step". */
  readonly markedAs?: string;
  /** What the edges in use are, where they are not yet a tour. */
  readonly usesAs?: 'cover' | 'tree';
  /** Colours of vertices, from the least value to the greatest. */
  readonly shades?: readonly { readonly text: string; readonly vertices: readonly number[] }[];
  readonly faces?: BarnetteTrace['faces'];
  /** Algorithm B's chorded 4-cycles. The kth adds the vertices from n + 3k; the first takes the edge to `to`. */
  readonly diamonds?: readonly { readonly vertex: number; readonly from: number; readonly to: number }[];
  /** Small copies of the graph, side by side, in place of the one picture. */
  readonly copies?: readonly { readonly title: string; readonly uses: readonly number[] }[];
  /** The copies show matchings, which are the edges out of use. */
  readonly showsMatchings?: boolean;
}

/** Steps are made on demand, since each holds a whole picture. */
export interface Steps {
  readonly count: number;
  /** In order, each with the index of its first step. */
  readonly stages: readonly { readonly title: string; readonly first: number }[];
  at(index: number): Step;
}

export type VertexNamer = (vertex: number) => string;
