import { spacingOf } from './geometry';
import type { Layout, Positions } from './layout';

/** Positions that someone chose, as a layout. Those at NaN are left for `completePositions`. */
export function layoutByHand(positions: Positions): Layout {
  const known = positions.filter((value) => !Number.isNaN(value));
  const spacing = known.length > 2 ? spacingOf(known) : 0;
  return { name: 'by hand', positions, spacing: spacing > 0 ? spacing : SAVED_SPACING, tangled: false };
}

/** Positions are saved as whole numbers, with close vertices about this far apart. */
export const SAVED_SPACING = 100;
