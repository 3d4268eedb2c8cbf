import { expect, test } from 'vitest';
import { type DocumentSymbol, ResponseError } from 'vscode-languageserver';
import type { Reading } from '../../server/documents/reading';
import { codeActions } from '../../server/features/code-actions';
import { completion } from '../../server/features/completion';
import { diagnosticsOf } from '../../server/features/diagnostics';
import { formatting } from '../../server/features/formatting';
import { hover } from '../../server/features/hover';
import { MARKDOWN } from '../../server/features/markup';
import { inlayHints } from '../../server/features/inlay-hints';
import { definition, highlights, references } from '../../server/features/navigation';
import { foldingRanges, outline } from '../../server/features/outline';
import { rename } from '../../server/features/rename';
import { semanticTokens } from '../../server/features/semantic-tokens';
import { snapshotOf } from '../../server/features/snapshot';
import { codeLenses } from '../../server/features/summary';
import type { Session } from '../../server/lsp/session';
import { Random } from '../../src-core/base/random';
import { words } from '../../src-core/language/words';
import { DEFAULT_SETTINGS } from '../../src-core/protocol/requests';
import { EXAMPLES, mutate, SAMPLER } from '../language/support';
import { applied, inlineWorkers, read } from './support';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 500);
const settings = { ...DEFAULT_SETTINGS, inlayHints: { contributions: true } };
const session = { settings, workers: inlineWorkers } as Session;

const textErrors = ({ file }: Reading) =>
  [file, ...file.graphs].flatMap(({ diagnostics }) => diagnostics).filter(({ severity }) => severity === 'error')
    .length;
const degreeLists = ({ graphs }: Reading) => graphs.map(({ check: { degrees } }) => degrees.toSorted().join());

/** VS Code rejects a whole outline for one empty name or one selection outside its range. */
function checkSymbols(reading: Reading, symbols: DocumentSymbol[] = []): void {
  for (const { name, range, selectionRange, children } of symbols) {
    const [whole, selected] = [reading.span(range), reading.span(selectionRange)];
    expect(name.trim() !== '' && whole.start <= selected.start && selected.end <= whole.end).toBe(true);
    checkSymbols(reading, children);
  }
}

/** Recovery must never pass over a word in silence. The words are classified without the parser. */
function checkNothingSkipped({ text, file }: Reading): void {
  const mentioned = new Set(
    file.graphs.flatMap(({ map }) => map.find(() => true).map((mention) => map.start(mention))),
  );
  const isInLoop = (offset: number) =>
    file.generators.some(({ kind, start, end }) => kind === 'for' && start <= offset && offset < end);
  expect(
    [...words(text)].filter(
      ({ kind, start }) => kind === 'stray' || (kind === 'vertex' && !mentioned.has(start) && !isInLoop(start)),
    ),
  ).toEqual([]);
}

/** The names that can be renamed, found without the server. */
const namesIn = (text: string) =>
  [...words(text)].filter(({ kind }) => kind === 'vertex' || kind === 'graph' || kind === 'declaration');
const nameAt = (text: string, offset: number) =>
  namesIn(text).find(({ start, end }) => start <= offset && offset < end);

/** How often the checks that need a sound text and a name under the cursor were reached. */
const reached = { renames: 0, references: 0 };

function checkRename(reading: Reading, offset: number): void {
  const isSound = textErrors(reading) === 0;
  const word = isSound ? nameAt(reading.text, offset) : undefined;
  let edits;
  try {
    edits = rename(reading, offset, 'fresh').changes?.[reading.uri];
  } catch (error) {
    const mayRefuse = !word && error instanceof ResponseError;
    if (mayRefuse) return;
    throw error;
  }
  const renamed = read(applied(reading, edits));
  if (isSound) expect([textErrors(renamed), degreeLists(renamed)]).toEqual([0, degreeLists(reading)]);
  if (!word) return;
  expect(namesIn(renamed.text).some(({ kind, name }) => kind === word.kind && name.startsWith('fresh'))).toBe(true);
  reached.renames++;
}

/** Outside loops, a plain vertex is referred to exactly where its graph's text spells its name. */
function checkReferences(reading: Reading, offset: number): void {
  const found = [references(reading, offset, true), highlights(reading, offset)];
  const word = nameAt(reading.text, offset);
  if (textErrors(reading) > 0 || word?.kind !== 'vertex' || word.indexed || word.name.includes('[')) return;
  const graph = reading.file.graphs.find(({ start, end }) => start <= offset && offset < end)!;
  const isPlain = (start: number) => !reading.file.generators.some((made) => made.start <= start && start < made.end);
  if (!isPlain(offset)) return;
  const spelt = [...words(reading.text, graph.start, graph.end)]
    .filter(({ kind, name, indexed }) => kind === 'vertex' && name === word.name && !indexed)
    .map(({ start }) => start);
  for (const places of found) {
    expect(places.map(({ range }) => reading.offset(range.start)).filter(isPlain)).toEqual(spelt.filter(isPlain));
  }
  reached.references++;
}

async function checkAt(reading: Reading, offset: number, random: Random): Promise<void> {
  await hover(reading, offset, inlineWorkers, MARKDOWN);
  completion(reading, offset);
  checkReferences(reading, offset);
  definition(reading, offset);
  checkRename(reading, offset);
  const actions = codeActions(
    reading,
    { range: reading.range({ start: offset, end: offset }), context: { diagnostics: [] } },
    settings,
  );
  const action = actions.at(random.below(actions.length));
  if (action) {
    expect(textErrors(read(applied(reading, action.edit?.changes?.[reading.uri]))), action.title).toBeLessThanOrEqual(
      textErrors(reading),
    );
  }
}

test(
  'random edits of the examples break neither the parser nor any feature',
  async () => {
    const random = new Random(1);
    for (let round = 0; round < ROUNDS; round++) {
      let text = round % 3 === 0 ? SAMPLER : EXAMPLES[random.below(EXAMPLES.length)];
      for (let edits = random.below(round % 2 ? 3 : 12); edits >= 0; edits--) text = mutate(text, random);
      try {
        const reading = read(text);
        const spans = reading.graphs
          .flatMap(({ check }) => check.diagnostics)
          .flatMap((diagnostic) => [diagnostic, ...diagnostic.related]);
        expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
        expect(textErrors(read(`${text}\n`))).toBe(textErrors(reading));
        if (textErrors(reading) === 0) checkNothingSkipped(reading);
        diagnosticsOf(reading, settings);
        checkSymbols(reading, outline(reading));
        foldingRanges(reading);
        expect(Math.min(...semanticTokens(reading).data)).toBeGreaterThanOrEqual(0);
        applied(reading, formatting(reading, { insertSpaces: true, tabSize: 2 }));
        codeLenses(reading, {});
        for (const view of reading.graphs) snapshotOf(reading, view, settings);
        if (round % 10 === 0) await inlayHints(session, reading, { start: 0, end: text.length });
        const names = namesIn(text);
        const offsets = [
          names.at(random.below(names.length))?.start ?? 0,
          random.below(text.length + 1),
          random.below(text.length + 1),
          spans.at(random.below(spans.length))?.start ?? text.length,
        ];
        for (const offset of offsets) await checkAt(reading, offset, random);
      } catch (error) {
        throw new Error(`Round ${round}: ${JSON.stringify(text)}`, { cause: error });
      }
    }
    expect(reached.renames).toBeGreaterThan(ROUNDS / 20);
    expect(reached.references).toBeGreaterThan(ROUNDS / 50);
  },
  ROUNDS * 400,
);
