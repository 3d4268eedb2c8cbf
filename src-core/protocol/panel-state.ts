// What the tour panel keeps through a reload of the window.
import { oneOf } from '../base';
import { type Colouring, COLOURINGS, type LayoutChoice, type LayoutName, LAYOUTS } from '../drawing';
import { type Method, METHODS } from '../graph';
import type { Mode } from './panel';

/** Raise it when a field changes its meaning, and go on reading older versions. A new field needs only a default. */
export const STATE_VERSION = 1;

export interface Options {
  readonly layout: LayoutChoice;
  readonly colouring: Colouring;
  readonly bridges: boolean;
  readonly chordedCycles: boolean;
  readonly names: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  layout: 'auto',
  colouring: 'none',
  bridges: false,
  chordedCycles: false,
  names: true,
};

/** A point of the layout is shown at `scale`·point + (x, y), in pixels from the picture's top left corner. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** A drawing that dragging or editing has made different from a fresh layout. */
export interface Arrangement {
  readonly layout: LayoutName;
  readonly spacing: number;
  readonly names: readonly string[];
  readonly ends: readonly number[];
  readonly positions: readonly number[];
  /** Only edits made it, and no dragging. */
  readonly automatic?: true;
}

export interface SavedState {
  readonly version: typeof STATE_VERSION;
  readonly uri: string;
  readonly graphIndex: number;
  readonly graphName: string;
  readonly method: Method;
  readonly mode: Mode;
  readonly locked: boolean;
  /** Of the explanation. */
  readonly step: number;
  /** Of "Why no shorter?". */
  readonly whyStep?: number;
  readonly options: Options;
  /** Absent while the picture is fitted to the view. */
  readonly camera?: Camera;
  readonly arrangement?: Arrangement;
}

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {});
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isIndex = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

function readCamera({ x, y, scale }: Fields): Camera | undefined {
  return isNumber(x) && isNumber(y) && isNumber(scale) && scale > 0 ? { x, y, scale } : undefined;
}

function readArrangement({ layout, spacing, names, ends, positions, automatic }: Fields): Arrangement | undefined {
  if (
    !Array.isArray(names) ||
    !Array.isArray(ends) ||
    !Array.isArray(positions) ||
    !isNumber(spacing) ||
    spacing <= 0
  ) {
    return undefined;
  }
  const placed = positions.length === 2 * names.length && positions.every(isNumber);
  const joined = ends.length % 2 === 0 && ends.every((vertex) => isIndex(vertex) && vertex < names.length);
  const name = oneOf<LayoutName>([...LAYOUTS.filter((choice) => choice !== 'auto'), 'by hand'], layout);
  if (!placed || !joined) return undefined;
  return { layout: name, spacing, names: names.map(String), ends, positions, ...(automatic === true && { automatic }) };
}

/** Undefined for the state of a later release. A field that is missing or damaged gets its default. */
export function readSavedState(saved: unknown): SavedState | undefined {
  const { version, uri, graphIndex, graphName, method, mode, locked, step, whyStep, options, camera, arrangement } =
    fieldsOf(saved);
  if (version !== STATE_VERSION || typeof uri !== 'string') return undefined;
  const { layout, colouring, bridges, chordedCycles, names } = fieldsOf(options);
  return {
    version,
    uri,
    graphIndex: isIndex(graphIndex) ? graphIndex : 0,
    graphName: typeof graphName === 'string' ? graphName : '',
    method: oneOf(METHODS, method),
    mode: oneOf<Mode>(['tour', 'explain', 'why'], mode),
    locked: locked === true,
    step: isIndex(step) ? step : 0,
    whyStep: isIndex(whyStep) ? whyStep : undefined,
    options: {
      layout: oneOf(LAYOUTS, layout),
      colouring: oneOf(COLOURINGS, colouring),
      bridges: bridges === true,
      chordedCycles: chordedCycles === true,
      names: names !== false,
    },
    camera: readCamera(fieldsOf(camera)),
    arrangement: readArrangement(fieldsOf(arrangement)),
  };
}
