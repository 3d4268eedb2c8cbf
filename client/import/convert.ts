// Other people's files as .cubic text. Runs in a worker, so it knows nothing of VS Code.
import { createReadStream } from 'node:fs';
import { withCommas } from '../../src-core/base';
import type { Place } from '../../src-core/codecs';
import { type Entry, readGraphs } from '../../src-core/formats';
import { printCubic } from '../../src-core/language';
import { MAX_EDITOR_CHARACTERS, TOO_LARGE_TO_EDIT } from '../editor-limit';
import { type ImportAnswer, type ImportRequest, type Listed, MAX_LISTED, type Source } from './request';

function entriesOf({ name, content, undirected }: Source): AsyncGenerator<Entry> {
  return readGraphs(typeof content === 'object' && 'path' in content ? createReadStream(content.path) : content, {
    fileName: name,
    undirected,
  });
}

const atPlace = (message: string, place?: Place): string =>
  place ? `Line ${place.line}, column ${place.column}: ${message}` : message;

/** Whatever a reader had to guess stays with the graph, as a comment. */
function print(entry: Entry): string {
  if ('error' in entry) throw new Error(atPlace(entry.error, entry.place));
  const notes = (entry.warnings ?? []).map(
    ({ message, place }) => `# ${atPlace(message, place).replace(/[\r\n]+/g, ' ')}\n`,
  );
  return notes.join('') + printCubic(entry);
}

function listed(entry: Entry): Listed {
  if ('error' in entry) return { name: entry.name, error: atPlace(entry.error, entry.place) };
  return { name: entry.name, n: entry.graph.n, m: entry.graph.ends.length / 2 };
}

function fitting(text: string): string {
  if (text.length > MAX_EDITOR_CHARACTERS) throw new Error(`As .cubic text it ${TOO_LARGE_TO_EDIT}`);
  return text;
}

async function survey(source: Source): Promise<ImportAnswer> {
  const graphs: Listed[] = [];
  let first: Entry | undefined;
  for await (const entry of entriesOf(source)) {
    if (graphs.length === MAX_LISTED) return { graphs, hasMore: true };
    first ??= entry;
    graphs.push(listed(entry));
  }
  return first && graphs.length === 1 ? { text: fitting(print(first)) } : { graphs, hasMore: false };
}

async function printAll(source: Source): Promise<string> {
  let text = '';
  for await (const entry of entriesOf(source)) text = fitting(`${text}${text && '\n'}${print(entry)}`);
  return text;
}

async function printOne(source: Source, wanted: number): Promise<string> {
  let count = 0;
  for await (const entry of entriesOf(source)) {
    count++;
    if (count === wanted) return fitting(print(entry));
  }
  throw new Error(`It has only ${withCommas(count)} graphs.`);
}

/** Throws an error whose message is for the user. */
export async function convert({ source, choice }: ImportRequest): Promise<ImportAnswer> {
  if (choice === undefined) return survey(source);
  return { text: await (choice === 'all' ? printAll(source) : printOne(source, choice)) };
}
