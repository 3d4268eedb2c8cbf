import { countedVertices, withCommas } from '../../src-core/base';
import { type NamedGraph, type Solution, vertexName } from '../../src-core/graph';
import { printable } from '../report';

export interface TourResult {
  readonly named: NamedGraph;
  readonly solution: Solution;
  /** SUB, where it is known. */
  readonly subtourLp?: number;
}

const rounded = (value: number): number => (Number.isInteger(value) ? value : Math.round(value * 1e6) / 1e6);

/** SUB and tour/SUB. A single vertex has both 0, and so the ratio 1. */
export function subtourFigures({ solution, subtourLp }: TourResult): [number, number] | undefined {
  if (subtourLp === undefined) return undefined;
  return [rounded(subtourLp), subtourLp === 0 ? 1 : rounded(solution.length / subtourLp)];
}

/** Put together by hand: for a census, building an object for JSON.stringify would take longer than solving. */
export function tourJson(result: TourResult): string {
  const { name, graph, vertexNames } = result.named;
  const { length, lowerBound, lowerBoundReason, optimal, method, guarantee, walk } = result.solution;
  const subtour = subtourFigures(result);
  const steps = vertexNames
    ? JSON.stringify(Array.from(walk, (vertex) => vertexNames[vertex]))
    : `["${walk.join('","')}"]`;
  return (
    `{"name":${JSON.stringify(name)},"n":${graph.n},"length":${length},"lowerBound":${lowerBound},` +
    `"lowerBoundReason":"${lowerBoundReason}","optimal":${optimal},"method":"${method}",` +
    (guarantee ? `"guarantee":${JSON.stringify(guarantee)},` : '') +
    (subtour ? `"subtourLp":${subtour[0]},"subtourRatio":${subtour[1]},` : '') +
    `"walk":${steps}}\n`
  );
}

/** Vertex names with spaces between. A name that could be misread is quoted. */
export function walkText({ named, solution: { walk } }: TourResult): string {
  if (!named.vertexNames) return walk.join(' ');
  const spell = (name: string): string => (/^[^\s"]+$/.test(name) ? name : JSON.stringify(name));
  return printable(Array.from(walk, (vertex) => spell(vertexName(named, vertex))).join(' '));
}

export function tourText(result: TourResult): string {
  const { name, graph } = result.named;
  const { length, lowerBound, lowerBoundReason, optimal, guarantee } = result.solution;
  const subtour = subtourFigures(result);
  const verdict = optimal ? 'optimal' : `lower bound ${withCommas(lowerBound)}`;
  const size = countedVertices(graph.n);
  return (
    `${printable(name)}: ${size}, tour ${withCommas(length)}, ${verdict} (${lowerBoundReason})\n` +
    (guarantee ? `  guarantee:  ${withCommas(guarantee.bound)} by ${guarantee.theorem}, ${guarantee.formula}\n` : '') +
    (subtour
      ? `  subtour LP: ${Number.isInteger(subtour[0]) ? withCommas(subtour[0]) : subtour[0]}, tour/SUB ${subtour[1]}\n`
      : '') +
    `  walk:       ${walkText(result)}\n`
  );
}
