import { vertexName } from '../../graph';
import type { FoundGraph } from '../entry';
import { type Label, toLabel } from './builder';

/**
 * Some formats number their vertices and keep the user's names as labels.
 * Those are used if they tell all vertices apart.
 */
export function withLabels(found: FoundGraph, labels: ReadonlyMap<Label, string>): FoundGraph {
  if (labels.size !== found.graph.n) return found;
  const named = { ...found, name: '' };
  const vertexNames = Array.from(
    { length: found.graph.n },
    (_, vertex) => labels.get(toLabel(vertexName(named, vertex))) ?? '',
  );
  return vertexNames.includes('') || new Set(vertexNames).size < vertexNames.length ? found : { ...found, vertexNames };
}
