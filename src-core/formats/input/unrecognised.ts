// What to say about a text that gives no evidence of being a graph.
import { errorAtLine, type FormatError, quoted } from '../../codecs';
import type { InputFormat } from '../names';
import { isComment, linesOf, mostly, sampleLines } from './lines';

/** The first that most lines match is named. They only word the message, and decide nothing. */
const LIKENESSES: readonly [RegExp, string][] = [
  [
    /^(?:HTTP\/|(?:error:? )?[45]\d\d\b\W+\p{L}|not found|forbidden|unauthori[sz]ed|access denied)/iu,
    "a web server's error message, as a failed download leaves",
  ],
  [/^<|>$/, 'HTML or XML'],
  [/^\W?(?:\d{4}-\d\d-\d\d|\d\d:\d\d|(?:INFO|DEBUG|WARN|WARNING|ERROR)\b)/, 'a log'],
  [/[;{}]$|\w\(|^(?:import|from|def|return|const|let|var)\b|^\\\w|^\/?\*/, 'source code'],
  [/^[\p{L}_][\p{L}\d _.-]*[:=]/u, 'a list of settings or properties'],
  [/\d\.\d+[\s,;]+-?\d+\.\d/, 'a table of coordinates or measurements'],
  [/\t|\S[,;|]\S/, 'a table of other data'],
  [/^\P{L}*\p{L}{2}\S*(?:\s|$)|\s\p{L}{2,}\s/u, 'prose'],
];

/** `named` is the format that the file's name promised. */
export function unrecognised(text: string, named?: InputFormat): FormatError {
  const lines = sampleLines(text, 40).map((line) => line.slice(0, 400));
  const likeness = /^\s*<(?:!doctype html|html)/i.test(text)
    ? 'a web page, as a failed download leaves'
    : LIKENESSES.find(([pattern]) => mostly(lines, (line) => pattern.test(line)))?.[1];
  const looks = likeness ? `it looks like ${likeness}` : 'its rows are neither edges nor lists of neighbours';
  const despite = named ? `, although the file is named for ${named}` : '';
  const advice = `If it is a graph, name its format with --from, such as --from ${named ?? 'edges'}.`;
  const start = `It starts with ${quoted(lines[0] ?? '')}.`;
  return errorAtLine(firstLineOf(text), `The format is not recognised${despite}: ${looks}. ${start} ${advice}`);
}

function firstLineOf(text: string): number {
  for (const { text: content, line } of linesOf(text)) if (!isComment(content)) return line;
  return 1;
}
