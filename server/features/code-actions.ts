import { type CodeAction, CodeActionKind, type CodeActionParams, type Diagnostic } from 'vscode-languageserver';
import { isGenerator, isRewritable, rewrite, unitsChanged } from '../../src-core/language/rewrite';
import type { Edit } from '../../src-core/language/syntax';
import type { Settings } from '../../src-core/protocol/requests';
import type { GraphView, Reading } from '../reading';
import { toDiagnostic } from './diagnostics';
import type { Proposal } from './proposal';
import { quickFixes } from './quick-fixes';
import { refactorings } from './refactorings';

const MAX_DIAGNOSTICS = 10;
/** Nobody wants more lines than this written into a file by a click. */
const MAX_REWRITTEN_MENTIONS = 100_000;
/** Editors ask on every move of the cursor. In a graph with more mentions than this, refactorings wait until the user asks. */
const MAX_MENTIONS_UNASKED = 10_000;

function toAction(reading: Reading, { source }: GraphView, proposal: Proposal, kind: string, diagnostic?: Diagnostic): CodeAction[] {
  let { title } = proposal;
  let edits: readonly Edit[];
  if ('edits' in proposal) {
    ({ edits } = proposal);
  } else {
    const units = unitsChanged(source, proposal.change);
    const size = units.reduce((sum, unit) => sum + unit.endMention - unit.firstMention, 0);
    if (size > MAX_REWRITTEN_MENTIONS || !units.every((unit) => isRewritable(source, unit))) return [];
    if (!proposal.change.expanded && units.some((unit) => isGenerator(source, unit))) title += ' (writes out plain edges)';
    edits = rewrite(reading.text, source, proposal.change, units);
  }
  return [{ title, kind, isPreferred: proposal.isPreferred, diagnostics: diagnostic && [diagnostic], edit: { changes: { [reading.uri]: reading.textEdits(edits) } } }];
}

export function codeActions(reading: Reading, { range, context }: Pick<CodeActionParams, 'range' | 'context'>, settings: Settings): CodeAction[] {
  const { start, end } = reading.span(range);
  const view = reading.graphAt(start) ?? reading.graphAt(end);
  if (!view) return [];
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`) || only === '') ?? true;
  const actions: CodeAction[] = [];
  const here = view.check.diagnostics.filter((diagnostic) => diagnostic.start <= end && diagnostic.end >= start);
  for (const diagnostic of isWanted(CodeActionKind.QuickFix) ? here.slice(0, MAX_DIAGNOSTICS) : []) {
    const shown = toDiagnostic(reading, diagnostic, settings);
    for (const fix of quickFixes(reading, view, diagnostic)) actions.push(...toAction(reading, view, fix, CodeActionKind.QuickFix, shown));
  }
  const isAutomatic = context.triggerKind === 2;
  if (isWanted(CodeActionKind.RefactorRewrite) && !(isAutomatic && view.source.map.size > MAX_MENTIONS_UNASKED)) {
    for (const proposal of refactorings(reading, view, start)) actions.push(...toAction(reading, view, proposal, CodeActionKind.RefactorRewrite));
  }
  return actions.filter((action, index) => actions.findIndex(({ title }) => title === action.title) === index);
}
