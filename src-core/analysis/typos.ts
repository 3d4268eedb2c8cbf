import { distance } from 'fastest-levenshtein';
import { NONE } from '../graph';
import type { Inspection } from './inspection';

/** A graph with more pairs to compare is subcubic on purpose. */
const MAX_COMPARISONS = 50_000;
const MAX_NAME_LENGTH = 64;

const withoutDigits = (name: string): string => name.replace(/\d+/g, '');

/** Smaller is closer; Infinity is not close at all. */
function remoteness(typed: string, meant: string): number {
  const left = typed.toLowerCase();
  const right = meant.toLowerCase();
  if (left === right) return 0;
  const longer = Math.max(left.length, right.length);
  if (longer < 2 || longer > MAX_NAME_LENGTH || Math.abs(left.length - right.length) > 2) return Infinity;
  const edits = distance(left, right);
  if (edits === 1) return 1;
  if (edits > 2) return Infinity;
  const hasSameLetters = [...left].sort().join('') === [...right].sort().join('');
  if (hasSameLetters) return 1.5;
  return longer >= 8 ? 2 : Infinity;
}

/** A misspelt name leaves one vertex of degree 1, and takes an edge from the vertex that was meant. */
export function reportTypos(inspection: Inspection): void {
  const names = inspection.input.vertexNames;
  if (!names) return;
  const leaves = inspection.verticesWhere((degree) => degree === 1);
  const short = leaves.length === 0 ? [] : inspection.verticesWhere((degree) => degree === 2);
  if (leaves.length * short.length > MAX_COMPARISONS) return;
  // Numbered names are all close to each other, so they count only when typos would explain every missing edge.
  const numbersCount = short.length <= leaves.length;
  const closest = (leaf: number): number => {
    const [neighbour] = inspection.neighbours(leaf);
    const taken = [neighbour, ...inspection.neighbours(neighbour)];
    let best = NONE;
    let least = Infinity;
    for (const candidate of short) {
      const apart = remoteness(names[leaf], names[candidate]);
      if (apart === Infinity || apart > least || taken.includes(candidate)) continue;
      if (!numbersCount && withoutDigits(names[leaf]) === withoutDigits(names[candidate])) continue;
      // A tie suggests neither.
      best = apart === least ? NONE : candidate;
      least = apart;
    }
    return best;
  };
  const typos = leaves.map((leaf) => [leaf, closest(leaf)]).filter(([, meant]) => meant !== NONE);
  inspection.report('likely-typo', typos, ([leaf, meant]) => ({
    message:
      `Vertex ${inspection.name(leaf)} has only one edge, and ${inspection.name(meant)} lacks one. ` +
      `Did you mean ${inspection.name(meant)}?`,
    vertices: [leaf],
    edges: inspection.edgesAt(leaf),
    reference: meant,
  }));
}
