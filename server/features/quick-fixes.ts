import { shownName } from '../../src-core/analysis';
import { graphFromEdges } from '../../src-core/graph';
import {
  replaceName,
  type SourceDiagnostic,
  type Span,
  spellVertex,
  spellWord,
  splitIndices,
  words,
} from '../../src-core/language';
import { reduceAt } from '../../src-core/paper';
import { type GraphView, neighboursIn, type Reading } from '../documents/reading';
import { edgeText, listingsOf, type Proposal } from './proposal';

const MAX_PARTNERS = 4;

function join(view: GraphView, vertex: number): Proposal[] {
  const { vertexNames } = view.source;
  const { simple, degrees } = view.check;
  const taken = neighboursIn(view, vertex);
  const partners: number[] = [];
  for (let step = 1; step < simple.n && partners.length < MAX_PARTNERS; step++) {
    const other = (vertex + step) % simple.n;
    if (degrees[other] < 3 && !taken.includes(other)) partners.push(other);
  }
  return partners.map((other) => ({
    title: `Join ${shownName(vertexNames[vertex])} to ${shownName(vertexNames[other])}`,
    isPreferred: partners.length === 1,
    change: { added: [edgeText(vertexNames[vertex], vertexNames[other])] },
  }));
}

/** In a loop, only a misspelt family name can be mended in place. */
function respell({ text }: Reading, span: Span, [typed, meant]: readonly string[], inLoop: boolean): Proposal[] {
  const title = `Change to ${shownName(meant)}`;
  const [word] = words(text, span.start, span.end);
  if (!inLoop || !word.indexed) {
    return [{ title, isPreferred: true, edits: [replaceName(text, span, spellVertex(meant))] }];
  }
  const typedIndices = splitIndices(typed)?.[1];
  const [family, indices] = splitIndices(meant) ?? [];
  if (family === undefined || indices !== typedIndices) return [];
  const edits = [replaceName(text, word, spellWord(family))];
  return [{ title: `Change ${shownName(word.name)} to ${shownName(family)}`, isPreferred: true, edits }];
}

/** Any of its edges may be the wrong one. */
function removeEach(view: GraphView, edges: readonly number[]): Proposal[] {
  const { graph, vertexNames } = view.source;
  const nameAt = (end: number): string => shownName(vertexNames[graph.ends[end]]);
  return edges.map((edge) => ({
    title: `Remove the edge ${nameAt(2 * edge)} -- ${nameAt(2 * edge + 1)}`,
    change: { removedEdges: listingsOf(view, [edge]) },
  }));
}

export function reduce(view: GraphView, cycle: readonly number[]): Proposal[] {
  const { vertexNames } = view.source;
  const { graph, simple, chordedCycles } = view.check;
  const chorded = chordedCycles.find((candidate) => candidate.cycle.every((vertex) => cycle.includes(vertex)));
  const edit = chorded && reduceAt(graph ?? graphFromEdges(simple.n, simple.ends), chorded);
  if (!edit) return [];
  // A new vertex takes the name of one that goes.
  const nameOf = (vertex: number): string =>
    vertexNames[edit.addedVertices.find((added) => added.vertex === vertex)?.standsFor ?? vertex];
  const removedEdges = listingsOf(
    view,
    edit.removedEdges.map((edge) => view.check.inputEdge[edge]),
  );
  const added = edit.addedEdges.map(([from, to]) => edgeText(nameOf(from), nameOf(to)));
  const names = cycle.map((vertex) => shownName(vertexNames[vertex]));
  const title = `Apply Reduction ${edit.reduction} to the 6-cycle ${names.join(', ')}`;
  return [{ title, change: { removedEdges, removedVertices: new Set(edit.removedVertices), added } }];
}

export function quickFixes(reading: Reading, view: GraphView, diagnostic: SourceDiagnostic): Proposal[] {
  if (!diagnostic.finding) return [];
  const { code, vertices, edges, reference } = diagnostic.finding;
  const { map, vertexNames, edgeMention } = view.source;
  const names = vertices.slice(0, 2).map((vertex) => shownName(vertexNames[vertex]));
  const change = { removedEdges: new Set(edges.slice(0, 1)) };
  switch (code) {
    case 'loop':
      return [{ title: `Remove the loop at ${names[0]}`, isPreferred: true, change }];
    case 'duplicate-edge':
      return [{ title: `Remove the duplicate edge ${names.join(' -- ')}`, isPreferred: true, change }];
    case 'degree-high':
      return removeEach(view, edges);
    case 'degree-low':
      return join(view, vertices[0]);
    case 'likely-typo':
      return respell(
        reading,
        diagnostic,
        [vertexNames[vertices[0]], vertexNames[reference as number]],
        map.inLoop(edgeMention[edges[0]]),
      );
    case 'chorded-6-cycle':
      return reduce(view, vertices);
    default:
      return [];
  }
}
