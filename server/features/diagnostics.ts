import { type Diagnostic, DiagnosticSeverity } from 'vscode-languageserver';
import type { GraphCode } from '../../src-core/analysis';
import { capEachKind, type SourceDiagnostic } from '../../src-core/language';
import type { Settings, SeveritySetting } from '../../src-core/protocol';
import type { Reading } from '../documents/reading';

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
    message,
    relatedInformation,
  };
}

export function diagnosticsOf(reading: Reading, settings: Settings): Diagnostic[] {
  const all = [...capEachKind(reading.file.diagnostics), ...reading.graphs.flatMap(({ check }) => check.diagnostics)];
  return capEachKind(all, MAX_OF_A_KIND_IN_FILE).flatMap(
    (diagnostic) => toDiagnostic(reading, diagnostic, settings) ?? [],
  );
}
