// nauty's digraph6: "&", the order, then the whole adjacency matrix by rows, six bits a character.
import { errorAtLine } from '../../codecs';
import type { FoundGraph } from '../entry';
import type { Line } from '../input/lines';
import { GraphBuilder } from './builder';

const BIAS = 63;

export const isDigraph6 = (text: string): boolean => text[0] === '&' || text.startsWith('>>digraph6<<&');

export function readDigraph6({ text, line }: Line): FoundGraph {
  const [, order, body] = /&(~[?-~]{3}|[?-}])([?-~]*)(?:\s|$)/.exec(text) ?? [];
  if (!order) throw errorAtLine(line, 'This digraph6 text is damaged.');
  const n = [...order.replace('~', '')].reduce((sum, digit) => 64 * sum + digit.charCodeAt(0) - BIAS, 0);
  const needed = Math.ceil((n * n) / 6);
  if (body.length !== needed) {
    throw errorAtLine(line, `This digraph6 text is ${body.length < needed ? 'truncated' : 'too long'}.`);
  }
  const builder = new GraphBuilder(line);
  for (let vertex = 0; vertex < n; vertex++) builder.addVertex(vertex, line);
  for (let cell = 0; cell < n * n; cell++) {
    const six = body.charCodeAt(Math.floor(cell / 6)) - BIAS;
    if (six & (32 >> (cell % 6))) builder.addEdge(Math.floor(cell / n), cell % n, line);
  }
  return builder.finish('directed');
}
