import { counted, withCommas } from '../src-core/base';
import { printable } from './report';

const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = { terminal: 250, log: 2000 };

export const graphCount = (count: number): string => counted(count, 'graph');

/** One line on standard error: redrawn in place on a terminal, repeated now and then elsewhere. */
export class Progress {
  private readonly start = performance.now();
  private readonly terminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private readonly timer = setInterval(() => this.draw(), this.terminal ? REDRAW_MS.terminal : REDRAW_MS.log).unref();
  private visible = false;
  private graphs = 0;
  activity = '';

  constructor() {
    // The terminal may be closed while there are results to save.
    process.stderr.on('error', () => undefined);
  }

  advance(graphs: number): void {
    this.graphs += graphs;
    if (graphs > 0) this.activity = '';
  }

  /** Call before writing anything else to the terminal. */
  clear(): void {
    if (this.visible) process.stderr.write(CLEAR_LINE);
    this.visible = false;
  }

  end(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    const seconds = (performance.now() - this.start) / 1000;
    const rate = Math.round(this.graphs / seconds);
    const parts = [
      `${seconds.toFixed(0)} s`,
      this.graphs > 0 && `${graphCount(this.graphs)} done`,
      rate > 1 && `${withCommas(rate)} a second`,
      this.activity,
    ];
    const line = printable(parts.filter(Boolean).join(' · '));
    process.stderr.write(this.terminal ? CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
    this.visible = this.terminal;
  }
}
