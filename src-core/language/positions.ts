// The positions that `at` statements give to vertices.
import { shownName } from '../analysis';
import { NONE } from '../graph';
import { type SourceDiagnostic, type Span, textDiagnostic } from './syntax';

/** One entry of an `at` statement. The span runs from the name to the closing parenthesis. */
export interface Pin extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly x: number;
  readonly y: number;
  /** NONE if the graph has no vertex of that name. */
  vertex: number;
}

export interface PinStatement extends Span {
  readonly pins: readonly Pin[];
}

export const pinsOf = ({ pinStatements }: { readonly pinStatements: readonly PinStatement[] }): Pin[] =>
  pinStatements.flatMap(({ pins }) => pins);

/** Done once the graph is whole, since a position may come before its vertex. NaN stands for no position. */
export function resolvePins(
  pins: readonly Pin[],
  vertexNames: readonly string[],
  report: (diagnostic: SourceDiagnostic) => void,
): Float64Array | undefined {
  if (pins.length === 0) return undefined;
  const numbers = new Map(vertexNames.map((name, vertex) => [name, vertex]));
  const positions = new Float64Array(2 * vertexNames.length).fill(NaN);
  for (const pin of pins) {
    pin.vertex = numbers.get(pin.name) ?? NONE;
    if (pin.vertex !== NONE) {
      positions.set([pin.x, pin.y], 2 * pin.vertex);
      continue;
    }
    const message = `The graph has no vertex ${shownName(pin.name)}, so this position is not used.`;
    report(textDiagnostic('unknown-vertex', pin.nameSpan, message));
  }
  return pins.some(({ vertex }) => vertex !== NONE) ? positions : undefined;
}
