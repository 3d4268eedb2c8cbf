// plantri -a: "4 bcd,adc,abd,acb", one graph a line, with letters for vertices.
import { errorAtLine, type FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { isComment, type Line, linesOf } from '../input/lines';
import { GraphBuilder } from './builder';

export const PLANTRI_LINE = /^(\d+) (a?[b-\uffff]+,[a-\uffff,]+)$/;

const FIRST_LETTER = 'a'.charCodeAt(0);
/** Up to here the vertices are printable characters, which name them. */
const MOST_LETTERS = 30;
/** plantri counts on past "z". These are the bytes from 128 to 159, once they have been read as Windows-1252. */
const HIGH_BYTES = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function vertexOf(letter: string): number {
  const high = HIGH_BYTES.indexOf(letter);
  return (high < 0 ? letter.charCodeAt(0) : 128 + high) - FIRST_LETTER;
}

function readLine({ text, line }: Line): FoundGraph {
  // trim() would also take the byte 160, which is a vertex.
  const [, order, body] = PLANTRI_LINE.exec(text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')) ?? [];
  const lists = body?.split(',', 200);
  if (lists?.length !== Number(order)) {
    throw errorAtLine(line, 'Expected the number of vertices, then as many lists of letters, with commas between.');
  }
  const builder = new GraphBuilder(line);
  const labels = lists.map((_, vertex) =>
    lists.length > MOST_LETTERS ? vertex + 1 : String.fromCharCode(FIRST_LETTER + vertex),
  );
  for (const label of labels) builder.addVertex(label, line);
  lists.forEach((list, vertex) => {
    for (const letter of list) {
      const neighbour = labels[vertexOf(letter)];
      if (neighbour === undefined) {
        const advice = letter > '~' ? ' An editor may have changed it. Run plantri without -a.' : '';
        throw errorAtLine(line, `${quoted(letter)} is none of this plantri graph's ${order} vertices.${advice}`);
      }
      builder.addEdge(labels[vertex], neighbour, line);
    }
  });
  return builder.finish('mutual');
}

export function* readPlantriAscii(text: string): Generator<FoundGraph | FormatError> {
  for (const line of linesOf(text, 1, false)) {
    const content = line.text.trim();
    if (content !== '' && !isComment(content)) yield orError(() => readLine(line));
  }
}
