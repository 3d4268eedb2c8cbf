// The checks that work at any degree.
import { counted, countedVertices, DisjointSets, listed } from '../base';
import type { Inspection } from './inspection';

const MAX_NAMED = 6;
const MAX_MARKED = 1000;

/** What rules out a tour. */
export function reportErrors(inspection: Inspection): void {
  if (inspection.simple.n === 0) {
    inspection.report('empty', [0], () => ({ message: 'This graph has no vertices.', vertices: [], edges: [] }));
  }
  inspection.report('loop', inspection.loops, (edge) => {
    const [vertex] = inspection.endsOf(edge);
    return {
      message: `Vertex ${inspection.name(vertex)} is joined to itself. Loops are not allowed.`,
      vertices: [vertex],
      edges: [edge],
    };
  });
  inspection.report(
    'degree-high',
    inspection.verticesWhere((degree) => degree > 3),
    (vertex) => {
      const edges = inspection.edgesAt(vertex, MAX_NAMED);
      const message = `${degreeSentence(inspection, vertex)} Cubic allows a degree of at most 3.`;
      return { message, vertices: [vertex], edges: [...edges.slice(3), ...edges.slice(0, 3)] };
    },
  );
  reportParts(inspection);
}

export function reportWarnings(inspection: Inspection): void {
  inspection.report('duplicate-edge', inspection.repeats, (edge) => ({
    message:
      `The edge ${inspection.edgeName(edge)} is listed again. ` +
      'It counts once, which does not change the shortest tour.',
    vertices: inspection.endsOf(edge),
    edges: [edge, inspection.firstListing[edge]],
  }));
  inspection.report(
    'degree-low',
    inspection.verticesWhere((degree) => degree < 3),
    (vertex) => ({
      message: `${degreeSentence(inspection, vertex)} In a cubic graph every vertex has 3.`,
      vertices: [vertex],
      edges: inspection.edgesAt(vertex),
    }),
  );
}

function degreeSentence(inspection: Inspection, vertex: number): string {
  const degree = inspection.degrees[vertex];
  if (degree === 0) return `Vertex ${inspection.name(vertex)} has no edges.`;
  const neighbours = inspection.neighbours(vertex, MAX_NAMED).map((neighbour) => inspection.name(neighbour));
  return `Vertex ${inspection.name(vertex)} has ${counted(degree, 'edge')}, to ${listed(neighbours, degree)}.`;
}

/** Every component but the largest. */
function reportParts(inspection: Inspection): void {
  const { n, ends } = inspection.simple;
  const parts = new DisjointSets(n);
  let count = n;
  for (let end = 0; end < ends.length; end += 2) {
    const merged = parts.union(ends[end], ends[end + 1]);
    if (merged) count--;
  }
  if (count < 2) return;
  const seen = new Uint8Array(n);
  const firsts: number[] = [];
  for (let vertex = 0; vertex < n; vertex++) {
    if (!seen[parts.find(vertex)]) firsts.push(vertex);
    seen[parts.find(vertex)] = 1;
  }
  const main = firsts.reduce((largest, first) => (parts.sizeOf(first) > parts.sizeOf(largest) ? first : largest));
  inspection.report(
    'disconnected',
    firsts.filter((first) => first !== main),
    (first) => {
      const members = new Set([first]);
      for (const member of members) {
        if (members.size >= MAX_MARKED) break;
        for (const next of inspection.neighbours(member, MAX_NAMED)) members.add(next);
      }
      const part = `${inspection.name(first)} (in a part of ${countedVertices(parts.sizeOf(first))})`;
      const gap = `no path leads from ${part} to ${inspection.name(main)}`;
      const message = `The graph is not connected, so it has no tour: ${gap}.`;
      return { message, vertices: [...members], edges: [], reference: main };
    },
  );
}
