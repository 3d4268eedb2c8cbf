// Matrix Market's coordinate format, as SciPy and the Network Repository write sparse adjacency matrices.
import { errorAtLine, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { linesOf, wordsOf } from '../input/lines';
import { GraphBuilder, numberIn, requireUnitWeight, toLabel } from './builder';
import { type Announcement, finishAnnounced } from './dimacs';

export function* readMatrixMarket(text: string): Generator<FoundGraph> {
  const banner = /^\s*%+MatrixMarket\s+matrix\s+coordinate\s+\w+\s+(general|symmetric)/i.exec(text);
  if (!banner) {
    throw errorAtLine(1, 'Cubic reads Matrix Market files of the kind "matrix coordinate", general or symmetric.');
  }
  const builder = new GraphBuilder(1);
  let size: Announcement | undefined;
  let zeros = 0;
  for (const row of linesOf(text)) {
    if (row.text[0] === '%') continue;
    const [first, second, third = ''] = wordsOf(row).map(toLabel);
    if (
      typeof first !== 'number' ||
      typeof second !== 'number' ||
      (!size && (first !== second || typeof third !== 'number'))
    ) {
      throw errorAtLine(
        row.line,
        `Expected ${size ? 'a row and a column' : 'the size of a square matrix'}, but found ${quoted(row.text)}.`,
      );
    }
    if (!size) {
      size = { n: first, m: Number(third), line: row.line };
    } else if (numberIn(third) === 0) {
      zeros++;
    } else {
      requireUnitWeight(third, row.line);
      builder.addEdge(first, second, row.line);
    }
  }
  if (size) {
    yield finishAnnounced(
      builder,
      { ...size, m: size.m - zeros },
      /general/i.test(banner[1]) ? 'symmetric' : 'undirected',
    );
  }
}
