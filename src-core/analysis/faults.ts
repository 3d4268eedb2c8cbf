// The checks that work at any degree.
import { counted, countedVertices, DisjointSets, listed } from '../base';
import type { Subject } from './subject';

const MAX_NAMED = 6;
const MAX_MARKED = 1000;

/** What rules out a tour. */
export function reportErrors(subject: Subject): void {
  if (subject.simple.n === 0) {
    subject.report('empty', [0], () => ({ message: 'This graph has no vertices.', vertices: [], edges: [] }));
  }
  subject.report('loop', subject.loops, (edge) => {
    const [vertex] = subject.endsOf(edge);
    return {
      message: `Vertex ${subject.name(vertex)} is joined to itself. Loops are not allowed.`,
      vertices: [vertex],
      edges: [edge],
    };
  });
  subject.report(
    'degree-high',
    subject.verticesWhere((degree) => degree > 3),
    (vertex) => {
      const edges = subject.edgesAt(vertex, MAX_NAMED);
      const message = `${degreeSentence(subject, vertex)} Cubic allows a degree of at most 3.`;
      return { message, vertices: [vertex], edges: [...edges.slice(3), ...edges.slice(0, 3)] };
    },
  );
  reportParts(subject);
}

export function reportWarnings(subject: Subject): void {
  subject.report('duplicate-edge', subject.repeats, (edge) => ({
    message: `The edge ${subject.edgeName(edge)} is listed again. It counts once, which does not change the shortest tour.`,
    vertices: subject.endsOf(edge),
    edges: [edge, subject.firstListing[edge]],
  }));
  subject.report(
    'degree-low',
    subject.verticesWhere((degree) => degree < 3),
    (vertex) => ({
      message: `${degreeSentence(subject, vertex)} In a cubic graph every vertex has 3.`,
      vertices: [vertex],
      edges: subject.edgesAt(vertex),
    }),
  );
}

function degreeSentence(subject: Subject, vertex: number): string {
  const degree = subject.degrees[vertex];
  if (degree === 0) return `Vertex ${subject.name(vertex)} has no edges.`;
  const neighbours = subject.neighbours(vertex, MAX_NAMED).map((neighbour) => subject.name(neighbour));
  return `Vertex ${subject.name(vertex)} has ${counted(degree, 'edge')}, to ${listed(neighbours, degree)}.`;
}

/** Every component but the largest. */
function reportParts(subject: Subject): void {
  const { n, ends } = subject.simple;
  const parts = new DisjointSets(n);
  let count = n;
  for (let end = 0; end < ends.length; end += 2) if (parts.union(ends[end], ends[end + 1])) count--;
  if (count < 2) return;
  const seen = new Uint8Array(n);
  const firsts: number[] = [];
  for (let vertex = 0; vertex < n; vertex++) {
    if (!seen[parts.find(vertex)]) firsts.push(vertex);
    seen[parts.find(vertex)] = 1;
  }
  const main = firsts.reduce((largest, first) => (parts.sizeOf(first) > parts.sizeOf(largest) ? first : largest));
  subject.report(
    'disconnected',
    firsts.filter((first) => first !== main),
    (first) => {
      const members = new Set([first]);
      for (const member of members) {
        if (members.size < MAX_MARKED) for (const next of subject.neighbours(member, MAX_NAMED)) members.add(next);
      }
      const part = `${subject.name(first)} (in a part of ${countedVertices(parts.sizeOf(first))})`;
      const message = `The graph is not connected, so it has no tour: no path leads from ${part} to ${subject.name(main)}.`;
      return { message, vertices: [...members], edges: [], reference: main };
    },
  );
}
