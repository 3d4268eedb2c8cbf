import { keptPositions, type Layout, layoutByHand, type NamedEdges, type Point } from '../../src-core/drawing';
import type { GraphSnapshot } from '../../src-core/protocol';
import { edgeListOf } from './scenes';

/** A layout in which vertices at NaN are yet to be placed. With `isFresh` the view must be fitted to it. */
export interface Given {
  readonly layout: Layout;
  readonly isFresh: boolean;
}

type Places = Map<string, Point>;

const namedEdges = (graph: GraphSnapshot): NamedEdges => ({ graph: edgeListOf(graph), names: graph.vertexNames });

function placesOf(names: readonly string[], positions: ArrayLike<number | null> = []): Places {
  const places: Places = new Map();
  for (let vertex = 0; 2 * vertex < positions.length; vertex++) {
    const [x, y] = [positions[2 * vertex], positions[2 * vertex + 1]];
    if (x !== null && y !== null) places.set(names[vertex], [x, y]);
  }
  return places;
}

/** Whether the layout's coordinates are those of the graph's `at` statements. */
export const isInTextUnits = (graph: GraphSnapshot, layout: Layout | undefined): boolean =>
  graph.positions !== undefined && layout?.name === 'by hand';

/**
 * Where the user has put vertices, by drawing or in the text. It remembers deleted ones too, so that undo brings a
 * vertex back to its place.
 */
export class Sketch {
  private places: Places = new Map();
  /** Set while an edit from the picture is on its way, with the place of the vertex that it adds. */
  private expected: { readonly place?: Point } | undefined;

  forget(): void {
    this.places = new Map();
    this.expected = undefined;
  }

  expect(expected: { readonly place?: Point } | undefined): void {
    this.expected = expected;
  }

  /** The picture that the text asks for, if it asks for one. */
  saved(graph: GraphSnapshot, isFresh: boolean): Given | undefined {
    if (!graph.positions) return undefined;
    this.places = placesOf(graph.vertexNames, graph.positions);
    return { layout: layoutByHand(this.positionsOf(graph)), isFresh };
  }

  /** For a new reading of the text. `shown` is the layout of `before`. Undefined leaves the choice to the layouts. */
  follow(
    graph: GraphSnapshot,
    before: GraphSnapshot | null,
    shown: Layout | undefined,
    isAuto: boolean,
  ): Given | undefined {
    const { expected } = this;
    this.expected = undefined;
    const isBlank = graph.n === 0 && (!before || (!expected && this.places.size === 0));
    if (isBlank) return { layout: layoutByHand(new Float64Array(0)), isFresh: true };
    if (!before) return isAuto ? this.saved(graph, true) : undefined;
    const old = placesOf(before.vertexNames, before.positions);
    const moved = [...placesOf(graph.vertexNames, graph.positions)].filter(
      ([name, place]) => String(old.get(name)) !== String(place),
    );
    const isNewFigure = moved.length > 0 && !(expected && isInTextUnits(before, shown));
    if (isAuto && isNewFigure) return this.saved(graph, !isInTextUnits(before, shown));
    if (graph.shapeId === before.shapeId && (moved.length === 0 || !isAuto)) return undefined;
    if (!expected && shown && this.isAnotherGraph(graph, before, shown)) this.forget();
    if (!expected && this.places.size === 0) return isAuto && !shown ? this.saved(graph, true) : undefined;

    const known = new Set(before.vertexNames);
    const added = graph.vertexNames.filter((name) => !known.has(name));
    for (const [name, place] of placesOf(before.vertexNames, shown?.positions)) this.places.set(name, place);
    if (expected?.place && added.length === 1) this.places.set(added[0], expected.place);
    for (const [name, place] of isInTextUnits(before, shown) ? moved : []) this.places.set(name, place);
    const positions = this.positionsOf(graph);
    if (graph.n > 0 && positions.every(Number.isNaN)) return undefined;
    const own = layoutByHand(positions);
    if (!shown || isInTextUnits(graph, shown)) return { layout: own, isFresh: false };
    // Vertices keep their size while someone draws.
    const name = graph.positions || !isAuto ? shown.name : own.name;
    return { layout: { ...own, name, spacing: shown.spacing }, isFresh: false };
  }

  private isAnotherGraph(graph: GraphSnapshot, before: GraphSnapshot, shown: Layout): boolean {
    if (graph.positions) return false;
    const hasEdgesToCompare = Math.min(graph.ends.length, before.ends.length) > 2;
    return hasEdgesToCompare && !keptPositions(namedEdges(before), shown.positions, namedEdges(graph));
  }

  private positionsOf({ vertexNames }: GraphSnapshot): Float64Array {
    return Float64Array.from(vertexNames.flatMap((name) => this.places.get(name) ?? [NaN, NaN]));
  }
}
