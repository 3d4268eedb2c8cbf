import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { GraphCode } from '../../src-core/analysis';
import { capEachKind, type SourceDiagnostic } from '../../src-core/language';
import type { Settings, SeveritySetting } from '../../src-core/protocol';
import type { Reading } from '../documents/reading';
import { codeStatement, lookOf } from './foreign-text';
import { lineAt, meantAt } from './notation';
import { asOne, groupOverlapping } from './overlapping-cycles';

/** Each graph's diagnostics are capped already. This is for a file of many graphs. */
const MAX_OF_A_KIND_IN_FILE = 200;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export const shownSeverity = ({ code, severity }: SourceDiagnostic, settings: Settings): SeveritySetting =>
  settings.severity[code as GraphCode] ?? severity;

/** What the whole line suggests, which the parser cannot see from one token. */
function adviceFor(reading: Reading, { code, start, end, finding, omitted }: SourceDiagnostic): string {
  const { text } = reading;
  const isLoneCode = code === 'degree-low' && finding?.edges.length === 0 && codeStatement(text.slice(start, end));
  if (omitted || !(isLoneCode || code === 'syntax')) return '';
  const line = isLoneCode ? { start, end } : lineAt(text, start);
  const look = lookOf(text.slice(line.start, line.end));
  if (look) return ` This looks like ${look}: try Quick Fix to convert it.`;
  const meant = meantAt(reading, start);
  return meant ? ` Did you mean "${meant}"?` : '';
}

/** Undefined when its kind is switched off. */
export function toDiagnostic(
  reading: Reading,
  diagnostic: SourceDiagnostic,
  settings: Settings,
): Diagnostic | undefined {
  const severity = shownSeverity(diagnostic, settings);
  if (severity === 'off') return undefined;
  const { code, message, related } = diagnostic;
  const relatedInformation = related.map((place) => ({
    location: { uri: reading.uri, range: reading.range(place) },
    message: place.message,
  }));
  return {
    range: reading.range(diagnostic),
    severity: SEVERITIES[severity],
    source: 'cubic',
    code,
    message: message + adviceFor(reading, diagnostic),
    relatedInformation,
  };
}

export function diagnosticsOf(reading: Reading, settings: Settings): Diagnostic[] {
  const ofGraphs = reading.graphs.flatMap(({ check }) => groupOverlapping(check.diagnostics).map(asOne));
  const all = [...capEachKind(reading.file.diagnostics), ...ofGraphs];
  return capEachKind(all, MAX_OF_A_KIND_IN_FILE).flatMap(
    (diagnostic) => toDiagnostic(reading, diagnostic, settings) ?? [],
  );
}
