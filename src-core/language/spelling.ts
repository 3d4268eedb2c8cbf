export const WORD_CHARACTER = "[\\p{L}\\p{M}\\p{N}_']";
const KEYWORDS = new Set(['graph', 'let', 'for', 'in', 'cycle', 'lcf', 'graph6', 'sparse6']);

const WORD = new RegExp(`^${WORD_CHARACTER}+$`, 'u');
const INDEX = '(?:0|-?[1-9][0-9]{0,14})';
const INDICES = new RegExp(`^\\[${INDEX}(?:,${INDEX}){0,63}\\]$`);

export const isPlainWord = (name: string): boolean => WORD.test(name) && !KEYWORDS.has(name);

/**
 * Of a variable, or of a vertex without its indices.
 * V8 hashes very long strings by their length alone, so a map of them would crawl.
 */
export const MAX_NAME_LENGTH = 1000;

/** Strings have no escapes, so they cannot hold a quote or a line break. */
export const isSpellable = (name: string): boolean => name.length <= MAX_NAME_LENGTH && !/["\r\n]/.test(name);

/** A graph's name, or the part of a vertex's name before its indices, as .cubic text. */
export const spellWord = (name: string): string => (isPlainWord(name) ? name : `"${name}"`);

/** "u[3,4]" gives "u" and "[3,4]". Undefined for a name that indices could not have made. */
export function splitIndices(name: string): [family: string, indices: string] | undefined {
  const bracket = name.lastIndexOf('[');
  return bracket >= 0 && INDICES.test(name.slice(bracket)) ? [name.slice(0, bracket), name.slice(bracket)] : undefined;
}

/** The text that evaluates to this vertex name. */
export function spellVertex(name: string): string {
  return isPlainWord(splitIndices(name)?.[0] ?? name) ? name : `"${name}"`;
}

export const unquote = (image: string): string => (image[0] === '"' ? image.slice(1, -1) : image);
