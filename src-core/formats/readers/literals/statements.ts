// Cuts a text into what its lines start: data in brackets, LCF notation, graph6, or something that is no graph.
import { errorAtLine, FormatError, orError, startOfLine } from '../../../codecs';
import type { FoundGraph } from '../../entry';
import { isComment, type Line, PlaceFinder } from '../../input/lines';
import { graphOfLine, hasGraph6Alphabet, holdsGraph6, isProse } from '../graph6-lines';
import { graphOfLcf, lcfAt } from '../lcf';
import { opensGraphCall, opensLiteral } from './openings';
import { LiteralParser } from './syntax';
import { type Group, isGroup } from './values';

export type Statement = Group | FoundGraph | FormatError | Line;

const HOLDS_BRACKETED_DATA = /[[({]\s*[[({]|[[{]\s*['"\d]|[[{]$|\.add_edge\(/;
/** Code that stands beside a graph, and whose brackets hold something else. */
const OTHER_DATA =
  /^(?:\w*(?:pos|positions?|coords?|coordinates|layout|colou?rs|labels) *:?=|[\w.]*(?:show|plot|draw|set_pos)\w*\()/i;
const BLOCK_COMMENT = /\(\*[^]*?\*\)|\/\*[^]*?\*\//y;

/** With `allLcf`, a list of numbers is LCF notation even if nothing in it says so. */
export function* statementsOf(text: string, allLcf = false): Generator<Statement> {
  const parser = new LiteralParser(text);
  const places = new PlaceFinder(text);
  const nextWord = /[^\s;]|;(?=[?-~])/g;
  for (let match = nextWord.exec(text); match; match = nextWord.exec(text)) {
    const start = match.index;
    const lineEnd = text.indexOf('\n', start);
    nextWord.lastIndex = lineEnd < 0 ? text.length : lineEnd;
    const source = { text: text.slice(start, nextWord.lastIndex).trimEnd(), line: places.lineAt(start) };
    BLOCK_COMMENT.lastIndex = start;
    if (BLOCK_COMMENT.test(text)) {
      nextWord.lastIndex = BLOCK_COMMENT.lastIndex;
      continue;
    }
    if (isComment(source.text) || /^[\w. ]+:?=$/.test(source.text)) continue;
    const head = source.text.slice(0, 400);
    const isOtherData = OTHER_DATA.test(head);
    const lcf = isOtherData ? undefined : lcfAt(text, start);
    if (lcf && (lcf.isEvident || allLcf)) {
      nextWord.lastIndex = lcf.end;
      yield orError(() => graphOfLcf(lcf, source.line));
    } else if (/lcf_?graph\(/i.test(head) || (allLcf && head.includes('['))) {
      yield errorAtLine(source.line, 'Expected LCF notation, such as [5,-5]^7 or LCFGraph(14, [5,-5], 7).');
    } else if (startsData(source.text)) {
      const values = orError(() => parser.readStatement(start));
      nextWord.lastIndex = Math.max(nextWord.lastIndex, parser.endOfLine());
      if (values instanceof FormatError) {
        // Only a call that is named as a graph can be told from what follows it.
        if (!opensGraphCall(head)) throw values;
        yield values;
        for (const rest of linesUpToNextGraph(text, nextWord.lastIndex)) nextWord.lastIndex += rest;
        continue;
      }
      const groups = isOtherData ? [] : values.filter(isGroup);
      yield* groups.length > 0 ? groups : [graph6OrProse(source, true)];
    } else {
      yield graph6OrProse(source, false);
    }
  }
}

function startsData(line: string): boolean {
  // graph6 has brackets among its characters.
  const mayBeGraph6 = hasGraph6Alphabet(line) || /^[\w :.-]+[ \t,][?-~]{4,}$/.test(line);
  if (mayBeGraph6 && holdsGraph6(line)) return false;
  return opensLiteral(line) || HOLDS_BRACKETED_DATA.test(line.slice(0, 400));
}

/** The lengths of the indented or bracketed lines that go on with a broken statement. */
function* linesUpToNextGraph(text: string, start: number): Generator<number> {
  const continuation = /\n[\s\d[\](){}'"].*/y;
  continuation.lastIndex = start;
  for (let match = continuation.exec(text); match; match = continuation.exec(text)) {
    if (opensGraphCall(match[0].trim())) return;
    yield match[0].length;
  }
}

function graph6OrProse(source: Line, isCode: boolean): Statement {
  const graph = graphOfLine(source.text);
  if (!(graph instanceof FormatError)) return { graph, place: startOfLine(source.line) };
  const isDamaged = !isCode && hasGraph6Alphabet(source.text) && !isProse(source.text);
  return isDamaged ? errorAtLine(source.line, graph.message) : source;
}
