import { csvHeader, csvRows } from '../../batch/csv';
import type { UnreadGraph } from '../../src-core/formats';
import { subtourFigures, type TourResult, walkText } from './tour-output';

const COLUMNS = [
  'name',
  'n',
  'length',
  'lowerBound',
  'lowerBoundReason',
  'optimal',
  'method',
  'guarantee',
  'subtourLp',
  'subtourRatio',
  'error',
  'walk',
] as const;

export const CSV_HEADER = csvHeader(COLUMNS);

/** Excel spills what does not fit in a cell into the next row. */
const LONGEST_CELL = 32_000;

function row(cells: Partial<Record<(typeof COLUMNS)[number], string | number>>): string {
  return csvRows([COLUMNS.map((column) => cells[column])]);
}

export function tourCsv(result: TourResult): string {
  const { name, graph } = result.named;
  const { length, lowerBound, lowerBoundReason, optimal, method, guarantee } = result.solution;
  const [subtourLp, subtourRatio] = subtourFigures(result) ?? [];
  const walk = length < LONGEST_CELL / 2 ? walkText(result) : undefined;
  return row({
    name,
    n: graph.n,
    length,
    lowerBound,
    lowerBoundReason,
    optimal: String(optimal),
    method,
    guarantee: guarantee?.bound,
    subtourLp,
    subtourRatio,
    walk: walk && walk.length <= LONGEST_CELL ? walk : undefined,
  });
}

export const errorCsv = ({ name, error }: UnreadGraph): string => row({ name, error });
