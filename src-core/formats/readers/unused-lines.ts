import { quoted, startOfLine } from '../../codecs';
import type { ReadWarning } from '../entry';
import type { Line } from '../input/lines';

const NAMED_AT_MOST = 10;

/** The lines between the graphs of a list, which the nearest graph reports. */
export class UnusedLines {
  private named: Line[] = [];
  private unnamed = 0;

  get first(): Line | undefined {
    return this.named[0];
  }

  add(line: Line): void {
    if (this.named.length < NAMED_AT_MOST) this.named.push(line);
    else this.unnamed++;
  }

  /** `found` with a warning for each line that was added since the last call. */
  reportOn<Found extends object>(found: Found & { readonly warnings?: readonly ReadWarning[] }): Found {
    if (this.named.length === 0) return found;
    return { ...found, warnings: [...(found.warnings ?? []), ...this.takeWarnings()] };
  }

  takeWarnings(): ReadWarning[] {
    const warnings = this.named.map(({ text, line }, index) => {
      const more = index === NAMED_AT_MOST - 1 && this.unnamed > 0 ? `, as are ${this.unnamed} more below` : '';
      return { message: `${quoted(text)} is no part of a graph, and is skipped${more}.`, place: startOfLine(line) };
    });
    this.named = [];
    this.unnamed = 0;
    return warnings;
  }
}
