import { schemeTableau10, schemeYlOrRd } from 'd3-scale-chromatic';
import { counted, groupBy, upTo } from '../base';
import { type EdgeList, type EdgeUses, tourContributions, tourParts } from '../graph';
import { Layers } from './layers';
import type { Ink } from './palette';
import { decimal } from './rounding';
import { type Colouring, type EdgeLayer, type LegendEntry, PENS, type Scene, type VertexLayer } from './scene';

interface TourSceneInput {
  readonly graph: EdgeList;
  readonly names: readonly string[];
  /** Absent while there is no tour. */
  readonly uses?: EdgeUses;
  /** While the walk is played: how often it has taken each edge so far. */
  readonly walked?: EdgeUses;
  readonly colouring?: Colouring;
  /** z(v), or NaN for a vertex that has none. */
  readonly averages?: readonly number[];
  readonly bridges?: readonly number[];
  readonly chordedEdges?: readonly number[];
  readonly faultyVertices?: readonly number[];
  /** Vertices that show why a method does not apply. */
  readonly witness?: readonly number[];
  readonly faultyEdges?: readonly number[];
  readonly labelled?: boolean;
}

interface Colours {
  readonly dots: VertexLayer[];
  readonly legend: LegendEntry[];
  readonly cycles?: EdgeLayer[];
}

/** From pale to red, so that a costly vertex stands out on any background. */
const SCALE = schemeYlOrRd[9].slice(1, 8) as Ink[];
/** Without orange, which is for doubled edges, and without grey. */
const CYCLE_INKS = [0, 4, 6, 2, 3, 5, 8, 7].map((index) => schemeTableau10[index] as Ink);
export const scaleInk = (share: number): Ink => SCALE[Math.round(share * (SCALE.length - 1))];
const layersOf = (groups: Map<Ink, number[]>): VertexLayer[] =>
  [...groups].map(([ink, vertices]) => ({ ink, vertices }));

function colourByValue(values: readonly number[], subject: string): Colours {
  const known = values.filter((value) => !Number.isNaN(value));
  const low = known.reduce((least, value) => Math.min(least, value), Infinity);
  const high = known.reduce((most, value) => Math.max(most, value), -Infinity);
  const inkOf = (value: number): Ink => {
    if (Number.isNaN(value)) return 'paper';
    return scaleInk(high > low ? (value - low) / (high - low) : 0.5);
  };
  const legend: LegendEntry[] = [];
  if (high > low) {
    legend.push({ sample: { fills: SCALE }, text: `${subject} from ${decimal(low)} to ${decimal(high)}` });
  }
  if (high === low) legend.push({ sample: { fills: [inkOf(low)] }, text: `${subject} ${decimal(low)}` });
  if (known.length < values.length) legend.push({ sample: { fills: ['paper'] }, text: `no ${subject} of its own` });
  return { dots: layersOf(groupBy(upTo(values.length), (vertex) => inkOf(values[vertex]))), legend };
}

function colourByComponent(graph: EdgeList, uses: EdgeUses): Colours {
  const parts = tourParts(graph, uses);
  const roots = upTo(graph.n).filter((vertex) => parts.find(vertex) === vertex);
  const cycleRoots = roots.filter((root) => parts.sizeOf(root) > 1);
  const inks = new Map(cycleRoots.map((root, index) => [root, CYCLE_INKS[index % CYCLE_INKS.length]]));
  const inkOf = (vertex: number): Ink => inks.get(parts.find(vertex)) ?? 'paper';
  const cycleEdges = upTo(uses.length).filter((edge) => uses[edge] === 1);
  const isolated = roots.length - inks.size;
  const legend: LegendEntry[] = [];
  if (inks.size > 0) {
    legend.push({ sample: { fills: [...inks.values()].slice(0, 5) }, text: counted(inks.size, 'cycle') });
  }
  if (isolated > 0) {
    legend.push({ sample: { fills: ['paper'] }, text: counted(isolated, 'isolated vertex', 'isolated vertices') });
  }
  const cycles = [...groupBy(cycleEdges, (edge) => inkOf(graph.ends[2 * edge]))].map(([ink, edges]) => ({
    pen: { ...PENS.once, ink },
    edges,
  }));
  return { dots: layersOf(groupBy(upTo(graph.n), inkOf)), legend, cycles };
}

function colour({ graph, uses, colouring, averages }: TourSceneInput): Colours {
  if (colouring === 'averages' && averages) return colourByValue(averages, 'z(v)');
  if (colouring === 'contributions' && uses) {
    const values = tourContributions(graph, uses).map(({ value }) => value);
    return colourByValue(values, 'contribution');
  }
  if (colouring === 'components' && uses) return colourByComponent(graph, uses);
  return { dots: [{ ink: 'paper', vertices: upTo(graph.n) }], legend: [] };
}

function skippedVertices({ n, ends }: EdgeList, uses: EdgeUses): number[] {
  const onCycle = new Uint8Array(n);
  for (let end = 0; end < ends.length; end++) if (uses[end >> 1] === 1) onCycle[ends[end]] = 1;
  return n > 1 ? upTo(n).filter((vertex) => !onCycle[vertex]) : [];
}

export function tourScene(input: TourSceneInput): Scene {
  const { graph, names, uses, walked, faultyVertices = [], witness = [], labelled = true } = input;
  const colours = colour(input);
  const layers = new Layers();
  layers.add(PENS.chorded, 'chorded 6-cycle', input.chordedEdges);
  layers.add(PENS.bridge, 'bridge', input.bridges);
  if (uses && walked) layers.addWalk(uses, walked);
  else layers.addEdges(graph, uses, colours.cycles);
  layers.add(PENS.fault, 'faulty edge', input.faultyEdges);
  const ringed = [...faultyVertices, ...witness];
  if (ringed.length > 0) {
    layers.legend.unshift({ sample: { ring: 'fault' }, text: witness.length > 0 ? 'witness' : 'fault' });
  }
  const skipped = uses ? skippedVertices(graph, uses) : [];
  if (skipped.length > 0) layers.legend.push({ sample: { ring: 'doubled' }, text: 'skipped' });
  const rings = [{ ink: 'fault', vertices: ringed } as const];
  return {
    graph,
    names,
    lines: layers.lines,
    dots: colours.dots,
    rings,
    skipped,
    legend: [...layers.legend, ...colours.legend],
    labelled,
  };
}
