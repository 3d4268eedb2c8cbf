/** (`times` · n) / `over` + `plus`, for a graph of n vertices. */
export interface LengthBound {
  readonly times: number;
  readonly over: number;
  readonly plus: number;
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const LINEAR = new RegExp(
  String.raw`^(?:(${NUMBER})(?:/([1-9]\d*))?\*?)?n(?:/([1-9]\d*))?([+-]${NUMBER}(?:/[1-9]\d*)?)?$`,
);

/** Reads "30", "n", "n+1", "1.2n", "5n/4-2" or "4/3n-2/3". */
export function parseLengthBound(text: string): LengthBound | undefined {
  const compact = text.replace(/\s/g, '').replaceAll('−', '-');
  if (/^\d+$/.test(compact)) return { times: 0, over: 1, plus: Number(compact) };
  const match = LINEAR.exec(compact);
  if (!match) return undefined;
  const [, times = '1', overBefore = '1', overAfter = '1', plus = '0'] = match;
  const [numerator, denominator = 1] = plus.split('/').map(Number);
  return { times: Number(times), over: Number(overBefore) * Number(overAfter), plus: numerator / denominator };
}

/** Lengths are whole, so the allowance absorbs rounding and changes no true comparison. */
export const exceeds = (length: number, n: number, { times, over, plus }: LengthBound): boolean =>
  length > (times * n) / over + plus + 1e-8;
