import { remembered } from '../base';
import type { EdgeList } from '../graph';
import type { Step } from '../paper';
import { Layers } from './layers';
import { adjacencyOf } from './layout/adjacency';
import { PENS, type Scene } from './scene';

/** Every step of an explanation has the same original graph. */
const originalAdjacency = remembered(adjacencyOf);

/** For each edge that a reduction added, the neighbours of its ends. */
function obstaclesOf(original: EdgeList, reduced: EdgeList): Map<number, number[]> {
  const before = originalAdjacency(original);
  const after = adjacencyOf(reduced);
  const obstacles = new Map<number, number[]>();
  for (let edge = 0; 2 * edge < reduced.ends.length; edge++) {
    const [from, to] = reduced.ends.subarray(2 * edge, 2 * edge + 2);
    if (before[from].includes(to)) continue;
    const neighbours = [...after[from], ...after[to]].filter((vertex) => vertex !== from && vertex !== to);
    obstacles.set(edge, neighbours);
  }
  return obstacles;
}

/**
 * One step of the paper's algorithm. A vertex that is not in the step's graph is left out, unless the step marks it.
 */
export function stepScene(step: Step, original: EdgeList, names: readonly string[], labelled: boolean): Scene {
  const graph = { n: names.length, ends: Int32Array.from(step.ends) };
  const layers = new Layers();
  layers.add(PENS.focus, 'this step', step.markedEdges);
  layers.addEdges(graph, step.uses);
  const marked = new Set(step.markedVertices);
  const present = graph.n === 1 ? [0] : [...new Set(step.ends)];
  const dots = [
    { ink: 'paper', vertices: present.filter((vertex) => !marked.has(vertex)) },
    { ink: 'focus', vertices: [...marked] },
  ] as const;
  if (marked.size > 0 && step.markedEdges.length === 0) {
    layers.legend.push({ sample: { fills: ['focus'] }, text: 'this step' });
  }
  return {
    graph,
    names,
    lines: layers.lines,
    dots,
    rings: [],
    obstacles: obstaclesOf(original, graph),
    legend: layers.legend,
    labelled,
  };
}
