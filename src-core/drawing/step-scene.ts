import { remembered, upTo } from '../base';
import { CORNER_MARKS } from '../explain';
import type { EdgeList } from '../graph';
import type { Step } from '../paper';
import { Layers } from './layers';
import { adjacencyOf } from './layout/adjacency';
import { norm } from './layout/geometry';
import type { Layout } from './layout/layout';
import type { Point } from './picture';
import { PENS, type Scene, type VertexLayer } from './scene';
import { scaleInk } from './tour-scene';

/** Every step of an explanation has the same original graph. */
const originalAdjacency = remembered(adjacencyOf);

/** For each edge that a reduction added, the neighbours of its ends. */
function obstaclesOf(original: EdgeList, reduced: EdgeList): Map<number, number[]> {
  const before = originalAdjacency(original);
  const after = adjacencyOf(reduced);
  const obstacles = new Map<number, number[]>();
  for (let edge = 0; 2 * edge < reduced.ends.length; edge++) {
    const [from, to] = reduced.ends.subarray(2 * edge, 2 * edge + 2);
    if (Math.max(from, to) >= original.n || before[from].includes(to)) continue;
    const neighbours = [...after[from], ...after[to]].filter((vertex) => vertex !== from && vertex !== to);
    obstacles.set(edge, neighbours);
  }
  return obstacles;
}

/** In the order in which the sentences name the colours. */
const FACE_INKS = ['greenFace', 'violetFace', 'orangeFace'] as const;
const MATCHED = { ink: 'doubled', width: 1.4 } as const;

function addEdges(layers: Layers, graph: EdgeList, { uses, usesAs, showsMatchings }: Step): void {
  if (!uses || !usesAs) {
    layers.addEdges(graph, uses);
    return;
  }
  const used = (times: number): number[] => upTo(uses.length).filter((edge) => uses[edge] === times);
  if (showsMatchings) {
    layers.add(PENS.unused, 'other edges', used(1));
    layers.add(MATCHED, 'matching', used(0));
    return;
  }
  layers.add(PENS.unused, usesAs === 'tree' ? 'back edge' : 'not used', used(0));
  layers.add(PENS.twice, 'used twice', used(2));
  layers.add(PENS.once, usesAs, used(1));
}

/**
 * One step of the paper's algorithm, to be drawn on its `stepLayout`. A vertex that is not in the step's graph is left
 * out, unless the step marks it.
 */
export function stepScene(step: Step, original: EdgeList, userNames: readonly string[], labelled: boolean): Scene {
  const { shades = [], diamonds = [], markedAs = 'this step' } = step;
  if (step.copies) {
    const copies = step.copies.map(({ title, uses }) => ({
      title,
      scene: stepScene({ ...step, copies: undefined, uses }, original, userNames, false),
    }));
    return { ...copies[0].scene, lines: [], dots: [], copies };
  }
  const corners = diamonds.flatMap(({ vertex }) => CORNER_MARKS.map((mark) => userNames[vertex] + mark));
  const names = corners.length > 0 ? [...userNames, ...corners] : userNames;
  const graph = { n: names.length, ends: Int32Array.from(step.ends) };
  const layers = new Layers();
  layers.add(PENS.focus, markedAs, step.markedEdges);
  addEdges(layers, graph, step);
  const shaded = shades.map(({ vertices }, rank): VertexLayer => ({
    ink: scaleInk(shades.length > 1 ? rank / (shades.length - 1) : 0.5),
    vertices,
  }));
  const coloured = new Set([...step.markedVertices, ...shades.flatMap(({ vertices }) => vertices)]);
  const present = graph.n === 1 ? [0] : [...new Set(step.ends)];
  const dots: VertexLayer[] = [
    { ink: 'paper', vertices: present.filter((vertex) => !coloured.has(vertex)) },
    { ink: 'focus', vertices: step.markedVertices },
    ...shaded,
  ];
  const { legend } = layers;
  if (step.markedVertices.length > 0 && step.markedEdges.length === 0) {
    legend.push({ sample: { fills: ['focus'] }, text: markedAs });
  }
  legend.push(...shades.map(({ text }, rank) => ({ sample: { fills: [shaded[rank].ink] }, text })));
  if (step.faces) legend.push({ sample: { fills: FACE_INKS }, text: 'faces' });
  return {
    graph,
    names,
    lines: layers.lines,
    dots,
    rings: [],
    obstacles: obstaclesOf(original, graph),
    faces: step.faces?.map(({ colour, vertices }) => ({ ink: FACE_INKS[colour], vertices })),
    legend,
    labelled,
  };
}

/** Half the width of a chorded 4-cycle, as a share of the room between vertices. */
const DIAMOND_REACH = 0.3;

/** The user's layout, with each of the step's chorded 4-cycles spread around the vertex that it replaces. */
export function stepLayout({ diamonds = [] }: Step, layout: Layout): Layout {
  if (diamonds.length === 0) return layout;
  const old = layout.positions;
  const positions = new Float64Array(old.length + 6 * diamonds.length);
  positions.set(old);
  const reach = DIAMOND_REACH * layout.spacing;
  const direction = (from: number, to: number): Point => {
    const [x, y] = [old[2 * to] - old[2 * from], old[2 * to + 1] - old[2 * from + 1]];
    const length = norm(x, y);
    return length > 0 ? [x / length, y / length] : [1, 0];
  };
  diamonds.forEach(({ vertex, from, to }, index) => {
    const [x, y] = [old[2 * vertex], old[2 * vertex + 1]];
    const [alongX, alongY] = direction(from, to).map((part) => part * reach);
    positions.set([x - alongX, y - alongY], 2 * vertex);
    positions.set([x + alongX, y + alongY, x - alongY, y + alongX, x + alongY, y - alongX], old.length + 6 * index);
  });
  return { ...layout, positions, spacing: 1.4 * reach };
}
