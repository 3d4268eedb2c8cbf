import { LSPErrorCodes, type Range, ResponseError, type WorkspaceEdit } from 'vscode-languageserver';
import { shownName } from '../../src-core/analysis';
import {
  type Edit,
  isPlainWord,
  isRewritable,
  isSpellable,
  MAX_NAME_LENGTH,
  replaceName,
  rewrite,
  Role,
  spellVertex,
  spellWord,
  splitIndices,
  type Variable,
  type Word,
  words,
} from '../../src-core/language';
import type { GraphView, Reading } from '../documents/reading';
import { itemAt, variableOf, wordAt } from '../documents/cursor-item';
import { usesOf } from './navigation';

const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

function renamedWord(reading: Reading, offset: number): Word {
  const word = wordAt(reading, offset);
  if (
    word &&
    (word.kind === 'graph' || (word.kind === 'vertex' && reading.graphAt(offset)) || variableOf(reading, word))
  ) {
    return word;
  }
  const item = itemAt(reading, offset);
  if (item?.kind === 'vertices' && item.view.source.map.role(item.mentions[0]) === Role.Generated) {
    const last = item.mentions.length - 1;
    throw refusal(`This stands for the vertices 0 to ${last}. Expand it into plain edges, then rename one of them.`);
  }
  throw refusal('Only a vertex, a variable or a graph can be renamed.');
}

/** A name with indices is renamed with its whole family: all of u[0], u[1], … at once. */
const familyOf = (word: Word): string | undefined => (word.indexed ? word.name : splitIndices(word.name)?.[0]);

export function prepareRename(reading: Reading, offset: number): { range: Range; placeholder: string } {
  const word = renamedWord(reading, offset);
  return {
    range: reading.range(word),
    placeholder: word.kind === 'vertex' ? (familyOf(word) ?? word.name) : word.name,
  };
}

function renameVariable(reading: Reading, variable: Variable, name: string): Edit[] {
  if (!isPlainWord(name) || /^[0-9]+$/.test(name)) {
    throw refusal("A variable's name is made of letters, digits, _ and ', and is no number or keyword.");
  }
  const overlaps = (other: Variable): boolean =>
    other.scope.start < variable.scope.end && variable.scope.start < other.scope.end;
  if (reading.file.variables.some((other) => other !== variable && other.name === name && overlaps(other))) {
    throw refusal(`There is a variable ${name} here already.`);
  }
  return [variable, ...usesOf(reading, variable)].map((span) => replaceName(reading.text, span, name));
}

function renameVertices({ text }: Reading, { source }: GraphView, word: Word, name: string): Edit[] {
  const family = familyOf(word);
  const renamed = (old: string): string => {
    if (family === undefined) return old === word.name ? name : old;
    const [base, indices] = splitIndices(old) ?? [];
    return base === family ? name + indices : old;
  };
  const { map, vertexNames } = source;
  const taken = new Set(vertexNames.filter((old) => renamed(old) === old));
  const clash = vertexNames.find((old) => renamed(old) !== old && taken.has(renamed(old)));
  if (clash !== undefined) {
    throw refusal(`There is a vertex ${shownName(renamed(clash))} already: the two would become one.`);
  }

  // `lcf` and `graph6` name their vertices themselves, so they have to be written out.
  const generated = map.find(
    (mention) =>
      map.role(mention) === Role.Generated && vertexNames[map.vertex(mention)] === word.name && !word.indexed,
  );
  const units = [
    ...new Map(generated.map((mention) => map.unitOf(mention)).map((unit) => [unit.start, unit])).values(),
  ];
  if (!units.every((unit) => isRewritable(source, unit))) {
    throw refusal(`First mend the statement that makes vertex ${word.name}.`);
  }
  const edits = rewrite(text, source, { spelling: (vertex) => spellVertex(renamed(vertexNames[vertex])) }, units);
  for (const other of words(text, source.start, source.end)) {
    if (other.kind !== 'vertex' || units.some((unit) => unit.start <= other.start && other.start < unit.end)) continue;
    if (other.indexed ? other.name === family : renamed(other.name) !== other.name) {
      edits.push(replaceName(text, other, other.indexed ? spellWord(name) : spellVertex(renamed(other.name))));
    }
  }
  return edits;
}

export function rename(reading: Reading, offset: number, typed: string): WorkspaceEdit {
  const word = renamedWord(reading, offset);
  const name = /^"(.*)"$/.exec(typed.trim())?.[1] ?? typed.trim();
  if (name === '' || !isSpellable(name)) {
    throw refusal(`A name has 1 to ${MAX_NAME_LENGTH} characters, and no double quote or line break.`);
  }
  const variable = variableOf(reading, word);
  const view = reading.graphAt(offset);
  let edits = [replaceName(reading.text, word, spellWord(name))];
  if (variable) edits = renameVariable(reading, variable, name);
  else if (word.kind === 'vertex' && view) edits = renameVertices(reading, view, word, name);
  return { changes: { [reading.uri]: reading.textEdits(edits) } };
}
