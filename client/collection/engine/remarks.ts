import type { Place } from '../../../src-core/codecs';
import type { Entry } from '../../../src-core/formats';

export const withPlace = (message: string, place?: Place): string =>
  place ? `Line ${place.line}, column ${place.column}: ${message}` : message;

export const warningsOf = ({ warnings = [] }: Entry): string[] =>
  warnings.map(({ message, place }) => withPlace(message, place));
