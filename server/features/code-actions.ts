import { type CodeAction, CodeActionKind, type CodeActionParams, CodeActionTriggerKind } from 'vscode-languageserver';
import { isGenerator, isRewritable, rewrite, type Span, unitsChanged } from '../../src-core/language';
import type { Settings } from '../../src-core/protocol';
import type { GraphView, Reading } from '../documents/reading';
import { toDiagnostic } from './diagnostics';
import { codeStatement } from './foreign-text';
import { lineAt, notationFixes } from './notation';
import { asOne, groupOverlapping } from './overlapping-cycles';
import { pastedFixes } from './pasted';
import type { Proposal, TextProposal } from './proposal';
import { quickFixes } from './quick-fixes';
import { refactorings } from './refactorings';

const MAX_DIAGNOSTICS = 10;
/**
 * How many mentions of vertices one action may write. Editors also ask unbidden, on every move of the cursor, and then
 * less is done.
 */
const MAX_MENTIONS = { asked: 100_000, unasked: 3000 };
/** The longest text that is searched for more lines with a mistake, or for a pasted graph. */
const MAX_CHARACTERS = { asked: 4_000_000, unasked: 200_000 };

type Request = Pick<CodeActionParams, 'range' | 'context'>;

const wants = ({ context: { only } }: Request, kind: string): boolean =>
  only?.some((wanted) => wanted === '' || `${kind}.`.startsWith(`${wanted}.`)) ?? true;

const effortOf = ({ context }: Request): 'asked' | 'unasked' =>
  context.triggerKind === CodeActionTriggerKind.Automatic ? 'unasked' : 'asked';

const overlap = (left: Span, right: Span): boolean => left.start <= right.end && left.end >= right.start;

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

export function codeActions(reading: Reading, params: Request, settings: Settings): CodeAction[] {
  const { start, end } = reading.span(params.range);
  const view = reading.graphAt(start) ?? reading.graphAt(end);
  if (!view) return [];
  const isAsked = effortOf(params) === 'asked';
  const actions = new Map<string, CodeAction>();
  const offer = (proposal: Proposal, more: Partial<CodeAction>): void => {
    const worked = workOut(reading, view, proposal, MAX_MENTIONS[effortOf(params)]);
    if (!worked || worked.edits.length === 0) return;
    const { title, edits } = worked;
    actions.set(title, {
      ...more,
      title,
      isPreferred: proposal.isPreferred,
      edit: { changes: { [reading.uri]: reading.textEdits(edits) } },
    });
  };

  // A group's mark offers the fixes of all its members, and each member's own place offers its own.
  const here = groupOverlapping(view.check.diagnostics).flatMap((group) => {
    const isHere = (diagnostic: Span): boolean => overlap(diagnostic, { start, end });
    return (isHere(group[0]) ? group : group.filter(isHere)).map((diagnostic) => ({ diagnostic, group }));
  });
  for (const { diagnostic, group } of wants(params, CodeActionKind.QuickFix) ? here.slice(0, MAX_DIAGNOSTICS) : []) {
    const shown = toDiagnostic(reading, asOne(group), settings);
    for (const fix of quickFixes(reading, view, diagnostic)) {
      offer(fix, { kind: CodeActionKind.QuickFix, diagnostics: shown && [shown] });
    }
  }
  if (wants(params, CodeActionKind.RefactorRewrite) && (isAsked || view.source.map.size <= MAX_MENTIONS.unasked)) {
    for (const proposal of refactorings(reading, view, start)) {
      offer(proposal, { kind: CodeActionKind.RefactorRewrite });
    }
  }
  return [...actions.values()];
}

/** Fixes for text that is not .cubic yet. It may stand outside every graph. */
export async function conversions(reading: Reading, params: Request, settings: Settings): Promise<CodeAction[]> {
  if (!wants(params, CodeActionKind.QuickFix)) return [];
  const { text, file } = reading;
  const { start } = reading.span(params.range);
  const line = lineAt(text, start);
  const longest = MAX_CHARACTERS[effortOf(params)];
  const onLine = [...file.diagnostics, ...(reading.graphNear(line.end)?.source.diagnostics ?? [])].filter(
    (diagnostic) => diagnostic.code === 'syntax' && overlap(diagnostic, line),
  );
  const isMistyped = onLine.length > 0 && !codeStatement(text.slice(line.start, line.end));
  const mended = isMistyped ? notationFixes(reading, start, longest) : [];
  const pasted = text.length > longest ? [] : await pastedFixes(reading, start);
  const diagnostics = onLine.slice(0, MAX_DIAGNOSTICS).flatMap((each) => toDiagnostic(reading, each, settings) ?? []);
  return [...mended, ...pasted].map(({ title, isPreferred, edits }, index) => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics,
    isPreferred: isPreferred && index === 0,
    edit: { changes: { [reading.uri]: reading.textEdits(edits) } },
  }));
}
