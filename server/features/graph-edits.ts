// Works out the text for what someone draws.
import { shownName } from '../../src-core/analysis';
import { upTo } from '../../src-core/base';
import { NONE } from '../../src-core/graph';
import {
  appendToEmpty,
  type Edit,
  type GraphChange,
  isGenerator,
  pinsOf,
  printPositions,
  replacePositions,
  rewrite,
  spellVertex,
  unitsChanged,
} from '../../src-core/language';
import type { GraphEdit, Params, Result } from '../../src-core/protocol';
import { type GraphView, neighboursIn, type Reading } from '../documents/reading';
import { edgeText, listingsOf } from './proposal';
import { reduce } from './quick-fixes';
import { byChordedCycles, byTriangles } from './refactorings';

const MAX_MENTIONS = 100_000;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Its message is for the user. */
class Refusal extends Error {}

function vertexNamed({ source }: GraphView, name: string): number {
  const vertex = source.vertexNames.indexOf(name);
  if (vertex === NONE) throw new Refusal(`There is no vertex ${shownName(name)}.`);
  return vertex;
}

/** Loops and repeats too, in the source's numbers. */
function edgesAt({ source: { graph } }: GraphView, vertex: number): number[] {
  return upTo(graph.ends.length / 2).filter((edge) => [0, 1].some((end) => graph.ends[2 * edge + end] === vertex));
}

function edgeNamed(view: GraphView, names: readonly string[]): number {
  const [from, to] = names.map((name) => vertexNamed(view, name));
  const { ends } = view.source.graph;
  const edge = edgesAt(view, from).find((each) => ends[2 * each] + ends[2 * each + 1] === from + to);
  if (edge === undefined) throw new Refusal(`There is no edge ${names.map(shownName).join(' -- ')}.`);
  return edge;
}

/** A number among numbers, and otherwise a letter while there is one. */
function freshName({ source }: GraphView): string {
  const { vertexNames } = source;
  const taken = new Set([...vertexNames, ...pinsOf(source).map(({ name }) => name)]);
  const isNumbered = vertexNames.length > 0 && vertexNames.every((name) => /^[0-9]+$/.test(name));
  const letter = isNumbered ? undefined : LETTERS.find((name) => !taken.has(name));
  const prefix = isNumbered ? '' : 'v';
  let number = 1;
  while (taken.has(prefix + number)) number++;
  return letter ?? prefix + number;
}

/** The edge takes the place of statements that only named its ends. */
function join(view: GraphView, names: readonly [string, string], old: readonly number[]): GraphChange {
  const { map, vertexNames } = view.source;
  const full = old.find((vertex) => view.check.degrees[vertex] >= 3);
  if (full !== undefined) throw new Refusal(`${shownName(vertexNames[full])} has three edges already.`);
  const lone = map
    .find((mention) => old.includes(map.vertex(mention)) && !map.inLoop(mention))
    .map((mention) => map.unitOf(mention))
    .filter((unit) => unit.endMention - unit.firstMention === 1 && !isGenerator(view.source, unit));
  return { expanded: lone, added: [edgeText(...names)] };
}

function addEdge(view: GraphView, names: readonly [string, string]): GraphChange {
  const [from, to] = names.map((name) => vertexNamed(view, name));
  if (from === to) throw new Refusal('An edge needs two different vertices.');
  if (neighboursIn(view, from).includes(to)) {
    throw new Refusal(`${names.map(shownName).join(' and ')} are joined already.`);
  }
  return join(view, names, [from, to]);
}

function reduction(view: GraphView, names: readonly string[]): GraphChange {
  const cycle = names.map((name) => vertexNamed(view, name));
  const [proposal] = reduce(view, cycle);
  if (!proposal || !('change' in proposal)) throw new Refusal('No reduction applies to this 6-cycle.');
  return proposal.change;
}

function changeFor(view: GraphView, edit: Exclude<GraphEdit, { kind: 'savePositions' }>): GraphChange {
  const name = freshName(view);
  const pinned = 'at' in edit && edit.at ? { name, at: edit.at } : undefined;
  switch (edit.kind) {
    case 'addVertex':
      if (edit.joinedTo === undefined) return { added: [spellVertex(name)], pinned };
      return { ...join(view, [edit.joinedTo, name], [vertexNamed(view, edit.joinedTo)]), pinned };
    case 'addEdge':
      return addEdge(view, edit.ends);
    case 'deleteEdge':
      return { removedEdges: listingsOf(view, [edgeNamed(view, edit.ends)]) };
    case 'subdivide': {
      const added = [[edit.ends[0], name, edit.ends[1]].map(spellVertex).join(' -- ')];
      return { removedEdges: listingsOf(view, [edgeNamed(view, edit.ends)]), added, pinned };
    }
    case 'deleteVertex': {
      const vertex = vertexNamed(view, edit.vertex);
      return { removedVertices: new Set([vertex]), removedEdges: new Set(edgesAt(view, vertex)) };
    }
    case 'triangle': {
      const vertex = vertexNamed(view, edit.vertex);
      if (view.check.degrees[vertex] !== 3) throw new Refusal('Only a vertex with three edges can become a triangle.');
      return byTriangles(view, [vertex]);
    }
    case 'chordedCycle':
      return byChordedCycles(view, [edgeNamed(view, edit.ends)]);
    case 'reduce':
      return reduction(view, edit.cycle);
  }
}

function workOut(reading: Reading, graphIndex: number, edit: GraphEdit): { edits: Edit[]; note?: string } {
  const { text, graphs } = reading;
  const view = graphs.at(graphIndex);
  if (!view) {
    if (graphs.length > 0 || edit.kind !== 'addVertex') throw new Refusal('The file has no such graph.');
    return { edits: [appendToEmpty(text, undefined, [LETTERS[0]])] };
  }
  const { source } = view;
  if (!source.complete) throw new Refusal('First mend the error in the text.');
  if (edit.kind === 'savePositions') {
    const known = new Set(source.vertexNames);
    if (!edit.names.every((name) => known.has(name))) throw new Refusal('The picture is not that of the text.');
    return { edits: replacePositions(text, source, printPositions(edit.names.map(spellVertex), edit.positions)) };
  }
  const change = changeFor(view, edit);
  const units = unitsChanged(source, change);
  if (units.reduce((sum, unit) => sum + unit.endMention - unit.firstMention, 0) > MAX_MENTIONS) {
    throw new Refusal('This would write out too many edges.');
  }
  const expands = units.some((unit) => isGenerator(source, unit));
  return {
    edits: rewrite(text, source, change, units),
    note: expands ? 'The statement that made these edges is now written out as plain edges.' : undefined,
  };
}

export function graphEdit(
  reading: Reading | undefined,
  { version, graphIndex, edit }: Omit<Params<'cubic/edit'>, 'uri'>,
): Result<'cubic/edit'> {
  if (reading?.version !== version) return { refusal: 'The text has changed. Try again.' };
  try {
    const { edits, note } = workOut(reading, graphIndex, edit);
    return { edits: reading.textEdits(edits), note };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: error.message };
  }
}
