import { NONE } from '../../src-core/graph';
import { byId } from './dom';
import type { Stage } from './stage';

const plain = (name: string): string => name.replaceAll(' ', '').toLowerCase();

/**
 * The very name, or else the name but for case and spaces, or else the first that begins so, or else the first that
 * holds it.
 */
function bestMatch(names: readonly string[], query: string): number | undefined {
  const wanted = plain(query);
  const tests = [
    (name: string) => name === query,
    (name: string) => plain(name) === wanted,
    (name: string) => plain(name).startsWith(wanted),
    (name: string) => plain(name).includes(wanted),
  ];
  for (const test of tests) {
    const vertex = names.findIndex(test);
    if (vertex !== NONE) return vertex;
  }
  return undefined;
}

/** Selects as the user types. Enter also reveals the vertex in the text. */
export function listenToFind(stage: Stage, reveal: (vertex: number) => void): void {
  const input = byId<HTMLInputElement>('find');
  const search = (): number | undefined => {
    const query = input.value.trim();
    const selected = query ? bestMatch(stage.drawing?.scene.names ?? [], query) : undefined;
    input.ariaInvalid = String(query !== '' && selected === undefined);
    const found = selected === undefined ? undefined : ({ kind: 'vertex', index: selected } as const);
    if (found) stage.closeIn(found);
    // A card could cover the search box.
    stage.pick(undefined);
    stage.mark({ selected });
    return selected;
  };
  input.addEventListener('input', search);
  input.addEventListener('keydown', ({ key }) => {
    const found = key === 'Enter' ? search() : undefined;
    if (found !== undefined) {
      stage.pick({ kind: 'vertex', index: found });
      reveal(found);
    }
    if (found !== undefined || key === 'Escape') byId('picture').focus();
  });
}
