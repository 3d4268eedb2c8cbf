// Formats that their content always gives away, so that they need no name for --from.
import type { Results } from '../entry';
import { isBratislava, readBratislava } from './bratislava';
import { isGenregLists, readGenregLists } from './genreg';
import { isIgraphPrintout, readIgraphPrintouts } from './igraph-printout';
import { isMolfile, isPdb, isSmiles, isXyz, readMolfiles, readPdb, refuseSmiles, refuseXyz } from './molecules';

const SAMPLE_CHARACTERS = 2 ** 14;

const READERS: readonly [recognise: (start: string) => boolean, read: (text: string) => Results][] = [
  [isGenregLists, readGenregLists],
  [isIgraphPrintout, readIgraphPrintouts],
  [isMolfile, readMolfiles],
  [isPdb, readPdb],
  [isBratislava, readBratislava],
  [isXyz, refuseXyz],
  [isSmiles, refuseSmiles],
];

export function readUnmistakable(text: string): Results | undefined {
  const start = text.slice(0, SAMPLE_CHARACTERS);
  return READERS.find(([recognise]) => recognise(start))?.[1](text);
}
