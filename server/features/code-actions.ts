import { type CodeAction, CodeActionKind, type CodeActionParams, CodeActionTriggerKind } from 'vscode-languageserver';
import { isGenerator, isRewritable, rewrite, unitsChanged } from '../../src-core/language';
import type { Settings } from '../../src-core/protocol';
import type { GraphView, Reading } from '../documents/reading';
import { toDiagnostic } from './diagnostics';
import type { Proposal, TextProposal } from './proposal';
import { quickFixes } from './quick-fixes';
import { refactorings } from './refactorings';

const MAX_DIAGNOSTICS = 10;
/**
 * How many mentions of vertices one action may write. Editors also ask unbidden, on every move of the cursor, and then
 * less is done.
 */
const MAX_MENTIONS = { asked: 100_000, unasked: 3000 };

/** Undefined when it would write too much, or would lose text that has an error. */
function workOut({ text }: Reading, { source }: GraphView, proposal: Proposal, most: number): TextProposal | undefined {
  if ('edits' in proposal) return proposal;
  const { title, change } = proposal;
  const units = unitsChanged(source, change);
  const size = units.reduce((sum, unit) => sum + unit.endMention - unit.firstMention, 0);
  if (size > most || !units.every((unit) => isRewritable(source, unit))) return undefined;
  const expands = !change.expanded && units.some((unit) => isGenerator(source, unit));
  return { title: expands ? `${title} (writes out plain edges)` : title, edits: rewrite(text, source, change, units) };
}

export function codeActions(
  reading: Reading,
  params: Pick<CodeActionParams, 'range' | 'context'>,
  settings: Settings,
): CodeAction[] {
  const { start, end } = reading.span(params.range);
  const view = reading.graphAt(start) ?? reading.graphAt(end);
  if (!view) return [];
  const { only, triggerKind } = params.context;
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const isAsked = triggerKind !== CodeActionTriggerKind.Automatic;
  const actions = new Map<string, CodeAction>();
  const offer = (proposal: Proposal, more: Partial<CodeAction>): void => {
    const worked = workOut(reading, view, proposal, isAsked ? MAX_MENTIONS.asked : MAX_MENTIONS.unasked);
    if (!worked || worked.edits.length === 0) return;
    const { title, edits } = worked;
    actions.set(title, {
      ...more,
      title,
      isPreferred: proposal.isPreferred,
      edit: { changes: { [reading.uri]: reading.textEdits(edits) } },
    });
  };

  const here = view.check.diagnostics.filter((diagnostic) => diagnostic.start <= end && diagnostic.end >= start);
  for (const diagnostic of isWanted(CodeActionKind.QuickFix) ? here.slice(0, MAX_DIAGNOSTICS) : []) {
    const shown = toDiagnostic(reading, diagnostic, settings);
    for (const fix of quickFixes(reading, view, diagnostic)) {
      offer(fix, { kind: CodeActionKind.QuickFix, diagnostics: shown && [shown] });
    }
  }
  if (isWanted(CodeActionKind.RefactorRewrite) && (isAsked || view.source.map.size <= MAX_MENTIONS.unasked)) {
    for (const proposal of refactorings(reading, view, start)) {
      offer(proposal, { kind: CodeActionKind.RefactorRewrite });
    }
  }
  return [...actions.values()];
}
