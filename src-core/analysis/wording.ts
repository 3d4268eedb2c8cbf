import { withCommas } from '../base';
import type { Guarantee } from '../graph';
import { type DiagnosticCode, DIAGNOSTICS } from './catalogue';

const PLAIN_NAME = /^[\p{L}\p{M}\p{N}_']+(?:\[[0-9,-]+\])?$/u;
const MAX_NAME_LENGTH = 60;

/** A name for use in a sentence: one short line, in quotes unless it is a plain word. */
export function shownName(name: string): string {
  const short = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}…` : name;
  return PLAIN_NAME.test(short) ? short : `"${short.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, '\ufffd')}"`;
}

export const describeGuarantee = ({ theorem, formula, bound }: Guarantee): string =>
  `${theorem}: length ≤ ${formula}, so at most ${withCommas(bound)}`;

export const omissionMessage = (code: DiagnosticCode, count: number): string =>
  `Further ${DIAGNOSTICS[code].plural}, not listed: ${withCommas(count)}.`;
