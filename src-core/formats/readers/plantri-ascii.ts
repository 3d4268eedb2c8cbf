// plantri -a: "4 bcd,adc,abd,acb", one graph a line, with letters for vertices.
import { errorAtLine, type FormatError, orError } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, type Line, linesOf } from '../input/lines';
import { GraphBuilder } from './builder';

export const PLANTRI_LINE = /^(\d+) (a?[b-~]+,[a-~,]+)$/;

function readLine({ text, line }: Line): FoundGraph {
  const [, order, body] = PLANTRI_LINE.exec(text) ?? [];
  const lists = body?.split(',', 200);
  if (lists?.length !== Number(order)) {
    throw errorAtLine(line, 'Expected the number of vertices, then as many lists of letters, with commas between.');
  }
  const builder = new GraphBuilder(line);
  const letters = lists.map((_, vertex) => String.fromCharCode('a'.charCodeAt(0) + vertex));
  for (const letter of letters) builder.addVertex(letter, line);
  lists.forEach((list, vertex) => {
    for (const neighbour of list) builder.addEdge(letters[vertex], neighbour, line);
  });
  return builder.finish('symmetric');
}

export function* readPlantriAscii(text: string): Generator<FoundGraph | FormatError> {
  for (const line of linesOf(text)) if (!isComment(line.text)) yield orError(() => readLine(line));
}
