// Facts of answer set programming and Prolog, such as `node(1..10). edge(1,2).`, and printed answer sets.
import { LIMITS, overLimit } from '../../base';
import { errorAtLine, orError, quoted } from '../../codecs';
import type { FoundGraph, Results } from '../entry';
import { type Line, PlaceFinder } from '../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { ValueBudget } from './table/rows';
import { UnusedLines } from './unused-lines';

/** In order of preference: a file that has both `edge` and `arc` derives the second from the first. */
const EDGE_NAMES = ['edge', 'e', 'arc', 'link', 'adj', 'adjacent', 'connected', 'neighbor', 'neighbour'];
const VERTEX_NAME = /^(?:node|vtx|vertex|v)$/;
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|%\*[^]*?(?:\*%|$)|\/\*[^]*?(?:\*\/|$)|%.*/g;
const ATOM = String.raw`([a-z]\w{0,99}) ?\(((?:[^()]|\([^()]{0,999}\)){1,9999})\)`;
/** An atom before a full stop, or before what follows it in an answer set. */
const FACT = new RegExp(String.raw`${ATOM}(?:[ \t]*\.|(?=[ \t\r]*(?:$|\}|,?[ \t]*[a-z]|,\s*$)))`, 'my');
const RULE = /(?:[^.\n]|\.\.){0,999}?:[-~](?:[^.]|\.\.){0,9999}\./y;
const CONSTANT = /#const\s+(\w+)\s*=\s*(\d+)\s*\./g;

interface Fact extends Line {
  readonly predicate: string;
  readonly terms: string;
}

interface Program {
  readonly facts: Fact[];
  readonly rules: Line[];
  readonly unused: UnusedLines;
}

const EDGE_FACT = new RegExp(String.raw`(?:^\{?|[.)],? ?)(?:${EDGE_NAMES.join('|')}) ?\([^\n]{1,99}?,`);
const ONLY_FACTS = new RegExp(String.raw`^\{?(?:${ATOM}[\s.,]*)+(?:\}|%.*)?$`);
const DOTTED_FACT = /^[a-z]\w*\([^()]+\)\.(?:\s|$|[a-z]\w*\()/;

/** The lines may be cut short. */
export const looksLikeFacts = (lines: readonly string[]): boolean =>
  lines.some(
    (line) =>
      DOTTED_FACT.test(line) ||
      (EDGE_FACT.test(line) && ONLY_FACTS.test(line.length < 300 ? line : line.slice(0, line.lastIndexOf(')') + 1))),
  );

export function* readFacts(source: string): Results {
  const text = source.replace(STRING_OR_COMMENT, (found) => (found[0] === '"' ? found : found.replace(/.+/g, ' ')));
  const constants = new Map([...text.matchAll(CONSTANT)].map(([, name, value]) => [name, value]));
  const budget = new ValueBudget();
  for (const program of programsOf(text)) yield orError(() => graphOfProgram(program, constants, budget));
}

/** One program, or one for each answer set. */
function* programsOf(text: string): Generator<Program> {
  const places = new PlaceFinder(text);
  const newProgram = (): Program => ({ facts: [], rules: [], unused: new UnusedLines() });
  let program = newProgram();
  const matchAt = (pattern: RegExp, at: number): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  for (let at = 0; at < text.length;) {
    const gap = matchAt(/[\s,}]+|#const[^.]*\./y, at);
    const rule = gap ? null : matchAt(RULE, at);
    const boundary = gap || rule ? null : matchAt(/Answer: ?\d.*|\{(?=[a-z][^.\n]*$)/my, at);
    const match = gap ?? rule ?? boundary ?? matchAt(FACT, at) ?? matchAt(/.[^\n]*?(?:\.(?=\s)|(?=\n)|$)/sy, at);
    const found = { text: match?.[0] ?? text.slice(at), line: places.lineAt(at) };
    at += found.text.length;
    if (gap) continue;
    if (rule) {
      program.rules.push(found);
    } else if (match?.[1]) {
      program.facts.push({ ...found, predicate: match[1], terms: match[2] });
    } else if (!boundary) {
      if (EDGE_NAMES.includes(/^\w+(?= ?\()/.exec(found.text)?.[0] ?? '')) {
        throw errorAtLine(found.line, `${quoted(found.text)} is not a whole fact, such as edge(1,2).`);
      }
      program.unused.add(found);
    } else if (program.facts.length > 0) {
      yield program;
      program = newProgram();
    }
  }
  yield program;
}

/** Splits at the separators that stand outside brackets and strings. */
function splitAt(separator: string, text: string): string[] {
  const parts = [''];
  for (const [piece] of text.matchAll(/"(?:[^"\\]|\\.)*"|\([^()]*\)|[^]/g)) {
    if (piece === separator) parts.push('');
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim());
}

/** A name, an interval `1..4`, or a pool `(2;3;4)`. */
function* valuesOf(term: string, constants: ReadonlyMap<string, string>, line: number): Generator<Label> {
  const isString = /^(["']).*\1$/.test(term);
  if (isString) return yield toLabel(term.slice(1, -1));
  const pool = /^\((.*(?:;|\.\.).*)\)$/.exec(term)?.[1];
  for (const member of splitAt(';', pool ?? term)) {
    const bounds = member.split(/\s*\.\.\s*/).map((bound) => constants.get(bound) ?? bound);
    const isInterval = bounds.length === 2 && bounds.every((bound) => /^\d{1,9}$/.test(bound));
    if (!isInterval && (bounds.length > 1 || /^$|^[A-Z_]|\w\s*[-+*/\\]/.test(member))) {
      throw errorAtLine(line, `Cubic does not evaluate ${quoted(member)}. Ground the file with "gringo --text".`);
    }
    if (!isInterval) {
      yield toLabel(bounds[0].replace(/\s/g, ''));
      continue;
    }
    const [low, high] = bounds.map(Number);
    if (high - low >= LIMITS.vertices) throw errorAtLine(line, overLimit('vertices'));
    for (let value = low; value <= high; value++) yield value;
  }
}

const tuplesOf = ({ terms }: Fact): string[][] => splitAt(';', terms).map((tuple) => splitAt(',', tuple));

function edgePredicate(facts: readonly Fact[]): string {
  const binary = new Set(facts.filter((fact) => tuplesOf(fact)[0].length > 1).map(({ predicate }) => predicate));
  const known = EDGE_NAMES.find((name) => binary.has(name)) ?? (binary.size === 1 ? [...binary][0] : undefined);
  if (known === undefined) throw errorAtLine(facts[0]?.line ?? 1, 'These facts have no edge, such as edge(1,2).');
  return known;
}

function graphOfProgram(program: Program, constants: ReadonlyMap<string, string>, budget: ValueBudget): FoundGraph {
  const { facts, rules, unused } = program;
  const edgeName = edgePredicate(facts);
  const builder = new GraphBuilder(facts[0].line);
  for (const fact of facts) {
    const { predicate, line } = fact;
    for (const [first, second, weight, extra] of tuplesOf(fact)) {
      if (predicate === edgeName) {
        if (second === undefined || extra !== undefined) throw errorAtLine(line, 'Expected the two ends of an edge.');
        if (weight !== undefined) requireUnitWeight(weight, line);
        for (const from of valuesOf(first, constants, line)) {
          for (const to of valuesOf(second, constants, line)) builder.addEdge(from, to, line);
        }
      } else if (VERTEX_NAME.test(predicate) && second === undefined) {
        for (const vertex of valuesOf(first, constants, line)) {
          budget.spend(1, line);
          builder.addVertex(vertex, line);
        }
      } else if (isWeightName(predicate) && weight !== undefined) {
        requireUnitWeight(weight, line);
      } else {
        unused.add(fact);
      }
    }
  }
  const mirror = new RegExp(String.raw`^${edgeName}\((\w+),(\w+)\):-${edgeName}\(\2,\1\)\.$`);
  let isMirrored = false;
  for (const rule of rules) {
    const packed = rule.text.replace(/\s/g, '');
    if (mirror.test(packed)) {
      isMirrored = true;
    } else if (packed.startsWith(`${edgeName}(`)) {
      throw errorAtLine(rule.line, 'This rule adds edges, and Cubic reads facts only. Ground it with "gringo --text".');
    } else {
      unused.add(rule);
    }
  }
  return unused.reportOn(builder.finish(isMirrored ? 'undirected' : 'edges'));
}
