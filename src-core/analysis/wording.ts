import { withCommas } from '../limits';
import type { Guarantee } from '../solution';
import { DIAGNOSTICS, type DiagnosticCode } from './catalogue';

const PLAIN_NAME = /^[\p{L}\p{M}\p{N}_']+(?:\[[0-9,-]+\])?$/u;
const MAX_NAME_LENGTH = 60;

/** A name for use in a sentence: one short line, in quotes unless it is a plain word. */
export function shownName(name: string): string {
  const short = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name;
  return PLAIN_NAME.test(short) ? short : `"${short.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '\ufffd')}"`;
}

/** Such as "1 edge" or "1,000 edges". */
export const counted = (count: number, one: string, many = `${one}s`): string => `${withCommas(count)} ${count === 1 ? one : many}`;

export const countedVertices = (count: number): string => counted(count, 'vertex', 'vertices');

/** Such as "a, b and c". `total` is more than the items given when only the first few are to be shown. */
export function listed(items: readonly string[], total = items.length): string {
  const all = total > items.length ? [...items, `${withCommas(total - items.length)} more`] : items;
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} and ${all[all.length - 1]}`;
}

export const describeGuarantee = ({ theorem, formula, bound }: Guarantee): string =>
  `${theorem}: length ≤ ${formula}, so at most ${withCommas(bound)}`;

export const omissionMessage = (code: DiagnosticCode, count: number): string =>
  `Further ${DIAGNOSTICS[code].plural}, not listed: ${withCommas(count)}.`;
