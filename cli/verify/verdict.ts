// From a line of text to what it proves.
import { getHeapStatistics } from 'node:v8';
import { check, Refusal } from '../../src-core/certificate';

/** Proofs may nest 200 deep, and each takes up to four levels of JSON. */
const DEEPEST_JSON = 1000;
const MOST_VALUES = 20_000_000;
/** Lists, objects and strings, which take far more memory than numbers. */
const MOST_LARGE_VALUES = 10_000_000;
/** JSON.parse all but stops on an object of 2²³ fields. */
const MOST_FIELDS = 4_000_000;
const MOST_SHOWN_CHARACTERS = 200;
const HEAP_BYTES = getHeapStatistics().heap_size_limit;

export const OUT_OF_MEMORY = 'checking needs more memory: NODE_OPTIONS=--max-old-space-size=MEGABYTES allows it';

interface Proved {
  readonly verified: true;
  readonly n: number;
  readonly length: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
}

export type Verdict = { readonly name?: string } & (Proved | { readonly verified: false; readonly error: string });

/** Text from a certificate is quoted and cut short, so that it cannot pass for a verdict. */
export const inQuotes = (text: string): string =>
  JSON.stringify(text.length > MOST_SHOWN_CHARACTERS ? `${text.slice(0, MOST_SHOWN_CHARACTERS)}…` : text);

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** JSON.parse cannot be stopped, and ends the whole process if memory runs out. So the text is measured first. */
function demandModestSize(text: string): void {
  let depth = 0;
  let values = 1;
  let largeValues = 0;
  let fieldCount = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === ',') values++;
    else if (character === ':') fieldCount++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '"') {
      largeValues++;
      at = endOfString(text, at);
    } else if (character === '[' || character === '{') {
      values++;
      largeValues++;
      depth++;
      if (depth > DEEPEST_JSON) throw new Refusal(`the JSON nests deeper than the limit of ${DEEPEST_JSON}`);
    }
  }
  if (values > MOST_VALUES) throw new Refusal(`the line holds more than the limit of ${MOST_VALUES} values`);
  if (fieldCount > MOST_FIELDS) throw new Refusal(`the line holds more than the limit of ${MOST_FIELDS} fields`);
  if (largeValues > MOST_LARGE_VALUES) {
    throw new Refusal(`the line holds more than the limit of ${MOST_LARGE_VALUES} lists, objects and strings`);
  }
  if (4 * text.length + 24 * values + 100 * largeValues > HEAP_BYTES) throw new Refusal(OUT_OF_MEMORY);
}

function parse(text: string): Record<string, unknown> {
  if (!text.startsWith('{')) throw new Refusal('the line is no JSON object, as "cubic tour --to certificate" writes');
  demandModestSize(text);
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('the line is not valid JSON: it may be damaged, cut short, or spread over several lines');
  }
}

/** Nothing for a blank line. */
export function verdictOn(line: string, mostSteps: number): Verdict | undefined {
  // This also drops a byte-order mark and a carriage return.
  const text = line.trim();
  if (text === '') return undefined;
  let name: string | undefined;
  try {
    const record = parse(text);
    if (typeof record.name === 'string') name = record.name;
    if (record.version === undefined && typeof record.error === 'string') {
      throw new Refusal(`no certificate was written for this graph: ${inQuotes(record.error)}`);
    }
    const { n, length, lowerBound } = check(record, mostSteps);
    return { name, verified: true, n, length, lowerBound, optimal: length === lowerBound };
  } catch (error) {
    const fault = error instanceof Refusal ? error.message : `the checker could not finish: ${String(error)}`;
    return { name, verified: false, error: fault };
  }
}
