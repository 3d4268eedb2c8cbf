// Quick fixes that turn a pasted graph of another format into .cubic.
import type { ReadGraph } from '../../src-core/formats';
import { type Edit, printCubic, readCubic, type Span, spellWord, touches } from '../../src-core/language';
import type { Reading } from '../documents/reading';
import { type Block, codeStatement, type Survey, survey } from './foreign-text';
import { hasForeignIndex, lineAt, linesIn, mendLine } from './notation';
import type { TextProposal } from './proposal';

/** Vertices and ends of edges that one fix may read. */
const MAX_SIZE = 300_000;

interface Candidate extends Span {
  readonly block?: Block;
}

interface Pasted {
  readonly name: string;
  readonly statements: readonly string[];
}

/** Where the pasted text may start and end, the likeliest first. */
function candidatesAt(text: string, offset: number, { stretches, blocks }: Survey): Candidate[] {
  const found: Candidate[] = [];
  const line = lineAt(text, offset);
  for (const { lines, block } of stretches) {
    const [{ start }, { end }] = [lines[0], lines[lines.length - 1]];
    // Pasting leaves the cursor after the last line end.
    if (offset < start || (offset > end && !/^\r?\n[ \t]*$/.test(text.slice(end, offset)))) continue;
    // A line or two of "a - b" have a fix of their own, and readers would take "u(i)" for a name.
    const isMendable = lines.every((each) => mendLine(each.text) !== each.text);
    const isInGraph = block !== undefined || blocks.length === 0;
    if (isMendable && ((isInGraph && lines.length < 3) || lines.some((each) => hasForeignIndex(each.text)))) continue;
    found.push({ start, end, block });
    const own = text.slice(line.start, line.end);
    if (lines.length > 1 && own.trim() !== '' && mendLine(own) === own) found.push({ ...line, block });
  }
  const block = blocks.find((each) => touches(each, offset));
  if (!block) return found;
  const whole = text.slice(block.start, block.end);
  const [, header, body] = /^([^{\r\n]*\{ *)(\S(?:.*\S)?) *\}\s*$/.exec(whole) ?? [];
  if (body && !block.hasStatements && mendLine(body) === body) {
    found.push({ start: block.start + header.length, end: block.start + header.length + body.length, block });
  }
  // DOT has the same header, and attributes.
  const isDot = /\[[^[\]]*=/.test(whole) && whole.includes('--');
  return isDot ? [{ start: block.start, end: block.end }, ...found] : found;
}

/** graph6 and LCF stay as short as they came. */
function statementsOf(graph: ReadGraph, source: string): string[] {
  const notes = (graph.warnings ?? []).map(({ message }) => `# ${message.replace(/[\r\n]+/g, ' ')}`);
  const code = codeStatement(source);
  if (code) return [...notes, code];
  const lcf = `lcf ${source.trim().replace(/^LCF\s*/, '')}`;
  if (/^lcf \[[\d ,−-]+\](?:\^\d+)?$/.test(lcf) && readCubic(lcf, '').graphs[0].complete) return [lcf];
  const rows = printCubic(graph).split('\n').slice(1, -2);
  return [...notes, ...rows.map((row) => row.trim())];
}

/** Nothing unless all of it can be read. */
async function readPasted(source: string): Promise<Pasted[]> {
  const { readGraphs } = await import('../../src-core/formats');
  const graphs: ReadGraph[] = [];
  let size = 0;
  for await (const entry of readGraphs(source, { fileName: 'pasted', undirected: true })) {
    if ('error' in entry || entry.graph.ends.length === 0) return [];
    size += entry.graph.n + entry.graph.ends.length;
    if (size > MAX_SIZE) return [];
    graphs.push(entry);
  }
  const lines = source.split(/[\r\n]+/).filter((line) => !/^\s*(?:#|$)/.test(line));
  return graphs.map((graph, index) => ({
    name: graph.name.replace(/^pasted #\d+$/, 'pasted').replace(/["\r\n]/g, ' '),
    statements: statementsOf(graph, lines.length === graphs.length ? lines[index] : ''),
  }));
}

function asBlocks({ graphs }: Reading, pasted: readonly Pasted[], replaced: Span): string[] {
  const others = graphs.filter(({ source }) => source.header && !touches(replaced, source.start));
  const taken = new Set(others.map(({ source }) => source.name));
  let number = 2;
  return pasted.flatMap(({ name, statements }, index) => {
    let free = name;
    for (; taken.has(free); number++) free = `${name}_${number}`;
    taken.add(free);
    return [...(index > 0 ? [''] : []), `graph ${spellWord(free)} {`, ...statements.map((each) => `  ${each}`), '}'];
  });
}

function fixesFor(reading: Reading, place: Candidate, pasted: readonly Pasted[], isBare: boolean): TextProposal[] {
  const { text } = reading;
  const { start, end, block } = place;
  const source = text.slice(start, end);
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const comments = source.match(/(?<=^|\s)(?:#|\/\/) .*/g) ?? [];
  const replacement = (lines: readonly string[], indent = ''): Edit => ({
    start,
    end,
    text: [...comments, ...lines].map((line) => indent + line).join(lineEnd),
  });
  const what = pasted.length === 1 ? 'the pasted graph' : `the ${pasted.length} pasted graphs`;
  const title = `Convert ${what} to .cubic`;
  const blocks = asBlocks(reading, pasted, place);
  if (!block && !isBare) return [{ title, isPreferred: true, edits: [replacement(blocks)] }];

  const fixes: TextProposal[] = [];
  if (pasted.length === 1) {
    const indent = /^[ \t]*/.exec(source)?.[0];
    fixes.push({ title, isPreferred: true, edits: [replacement(pasted[0].statements, indent)] });
  }
  if (block && (block.hasStatements || pasted.length > 1)) {
    const added = { start: block.end, end: block.end, text: ['', '', ...blocks].join(lineEnd) };
    fixes.push({ title: `Move ${what} out of this block, as .cubic`, edits: [replacement([]), added] });
  }
  return fixes;
}

export async function pastedFixes(reading: Reading, offset: number): Promise<TextProposal[]> {
  const { text, file } = reading;
  const faults = [file, ...file.graphs]
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ code }) => code === 'syntax');
  // graph6 of letters alone reads as a vertex with no edge, and is no error.
  const hasLoneVertex = reading.graphNear(offset)?.check.degrees.includes(0);
  if (faults.length === 0 && !hasLoneVertex) return [];
  const surveyed = survey(text);
  const isBare = surveyed.hasBareStatements && surveyed.blocks.length === 0;
  for (const span of candidatesAt(text, offset, surveyed)) {
    const isFaulty = faults.some(({ start }) => touches(span, start));
    if (!isFaulty && !linesIn(text, span).every((line) => codeStatement(line.text))) continue;
    const pasted = await readPasted(text.slice(span.start, span.end));
    if (pasted.length > 0) return fixesFor(reading, span, pasted, isBare);
  }
  return [];
}
