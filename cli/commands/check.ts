import { checkGraph, describeFacts, graphFacts } from '../../src-core/analysis';
import { withCommas } from '../../src-core/base';
import type { Entry, PlacedDiagnostic, UnreadGraph } from '../../src-core/formats';
import { printable } from '../report';
import type { Command } from './command';
import { placed } from './solvable';

function jsonLine(entry: Entry, facts: object, diagnostics: readonly PlacedDiagnostic[]): string {
  const warnings = (entry.warnings ?? []).map((warning) => ({ code: 'reading', severity: 'warning', ...warning }));
  const flat = [...warnings, ...diagnostics].map(({ place, ...diagnostic }) => ({ ...diagnostic, ...place }));
  return `${JSON.stringify({ name: entry.name, ...facts, diagnostics: flat })}\n`;
}

function unreadJson(entry: UnreadGraph): string {
  const { error, place, partial, diagnostics } = entry;
  return jsonLine(
    entry,
    { n: null, m: null, ...partial, error },
    diagnostics ?? [{ code: 'syntax', severity: 'error', message: error, place }],
  );
}

function factsText(name: string, rows: readonly [string, string][]): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 1;
  return `${printable(name)}\n${rows.map(([label, value]) => `  ${`${label}:`.padEnd(width)} ${value}\n`).join('')}`;
}

const sizeRows = (n: number, m: number): [string, string][] => [
  ['vertices', withCommas(n)],
  ['edges', withCommas(m)],
];

export function checkCommand(json: boolean): Command {
  return {
    run(entry, { report }) {
      const { graph, simple, diagnostics: found } = checkGraph(entry);
      const diagnostics = entry.diagnostics ?? found.map((diagnostic) => placed(entry, diagnostic));
      const facts = graph && graphFacts(graph);
      const { n } = simple;
      const m = simple.ends.length / 2;
      for (const diagnostic of diagnostics) {
        if (!json || diagnostic.severity === 'error') report.message(diagnostic.severity, diagnostic);
      }
      if (!graph) report.fail();
      if (json) report.write(jsonLine(entry, facts ?? { n, m }, diagnostics));
      else report.write(factsText(entry.name, facts ? describeFacts(facts) : sizeRows(n, m)));
    },
    errorRecord: (entry) => (json ? unreadJson(entry) : ''),
  };
}
