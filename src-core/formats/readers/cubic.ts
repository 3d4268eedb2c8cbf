// .cubic files, as entries like those of any other format.
import { checkSource, Lines, readCubic, type SourceDiagnostic } from '../../language';
import type { Entry, PlacedDiagnostic } from '../entry';

export function* readCubicEntries(text: string, name: string): Generator<Entry> {
  const file = readCubic(text, name);
  const lines = new Lines(text);
  const placed = ({ code, severity, message, start }: SourceDiagnostic): PlacedDiagnostic => ({
    code,
    severity,
    message,
    place: lines.place(start),
  });
  const isError = ({ severity }: SourceDiagnostic): boolean => severity === 'error';

  for (const source of file.graphs) {
    const { diagnostics, simple } = checkSource(source);
    const described = { name: source.name, place: lines.place(source.start), diagnostics: diagnostics.map(placed) };
    if (source.complete) {
      const { graph, vertexNames, positions } = source;
      yield { ...described, graph, vertexNames, ...(positions && { positions }) };
    } else {
      const cause = source.diagnostics.find(isError);
      const error = cause?.message ?? 'This graph could not be read to its end.';
      yield {
        ...described,
        error,
        place: lines.place((cause ?? source).start),
        partial: { n: simple.n, m: simple.ends.length / 2 },
      };
    }
  }
  const stray = file.diagnostics.find(isError);
  if (stray) {
    yield { name, error: stray.message, place: lines.place(stray.start), diagnostics: file.diagnostics.map(placed) };
  }
}
