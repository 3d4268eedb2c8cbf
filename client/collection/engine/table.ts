import { createReadStream } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Chunks, type Item, NO_GRAPH, readItems, toEntry, writeGraph } from '../../../src-core/formats';
import { FILE_ORDER } from '../../../src-core/protocol';
import { MAX_EDITOR_CHARACTERS, TOO_LARGE_TO_EDIT } from '../../editor-limit';
import type { Source } from '../../import/request';
import { Items } from './items';
import type { FromTable, ShownRow, TableSetup, ToTable } from './messages';
import { warningsOf, withPlace } from './remarks';
import { Results } from './results';
import { rowsAsCsv, rowsAsGraphs } from './saving';
import { Solvers } from './solvers';
import { type View, viewOf } from './view';

const REFRESH_MS = 150;
/** Sorting again as results come in may take one part in so many of the thread's time. */
const REFRESH_SHARE = 10;
/** Rows sent above and below those in view, so that scrolling finds them there. */
const MARGIN_ROWS = 60;
/** While an arrow key is held, the pictures in between are left out. */
const SHOW_DELAY_MS = 40;

async function* chunksOf({ content }: Source): Chunks {
  if (typeof content === 'string') yield Buffer.from(content);
  else if ('path' in content) yield* createReadStream(content.path);
  else yield content;
}

function shownRow(row: number, item: Item): ShownRow {
  const entry = toEntry(item);
  const remarks = warningsOf(entry);
  if ('error' in entry) return { row, remarks: [withPlace(entry.error, entry.place), ...remarks] };
  const text = writeGraph(entry, 'cubic');
  if (text.length <= MAX_EDITOR_CHARACTERS) return { row, text, remarks };
  return { row, remarks: [`As .cubic text this graph ${TOO_LARGE_TO_EDIT}`, ...remarks] };
}

/** The graphs of one file: it reads them, has them solved, and tells the page of the rows that it looks at. */
export class Table {
  private readonly items = new Items();
  private readonly results = new Results();
  private readonly solvers: Solvers;
  private query = FILE_ORDER;
  private view: View = { rows: new Int32Array(), histogram: [], badFilters: [] };
  private looked = { first: 0, count: 40 };
  private reading = true;
  private selectedRow: number | undefined;
  private shownRow: number | undefined;
  private ticket = 0;
  private refreshMs = 0;
  private refreshTimer?: NodeJS.Timeout;
  private showTimer?: NodeJS.Timeout;

  constructor(
    private readonly setup: TableSetup,
    private readonly send: (message: FromTable) => void,
  ) {
    this.selectedRow = setup.selectedRow;
    this.solvers = new Solvers(this.items, this.results, setup.timeLimit, () => this.refreshSoon());
  }

  async read(): Promise<void> {
    const { source, standing } = this.setup;
    await Promise.all(standing.map((request) => this.receive(request)));
    const { name, undirected } = source;
    try {
      for await (const batch of readItems(chunksOf(source), { fileName: name, undirected })) {
        this.add(batch);
        await nextTurn();
      }
    } catch (error) {
      this.add([{ name, error: `This file cannot be read. ${error instanceof Error ? error.message : ''}` }]);
    }
    if (this.items.count === 0) this.add([{ name, error: NO_GRAPH }]);
    if ((this.selectedRow ?? 0) >= this.items.count) this.selectedRow = undefined;
    this.reading = false;
    this.refresh();
  }

  async receive(message: ToTable): Promise<void> {
    switch (message.type) {
      case 'query':
        this.query = message.query;
        this.ticket = message.ticket;
        if (this.items.count > 0) this.selectedRow = undefined;
        return this.refresh();
      case 'look':
        this.looked = message;
        return this.publish();
      case 'select':
        this.ticket = message.ticket;
        this.selectedRow = message.row ?? this.view.rows.at(message.position) ?? this.selectedRow;
        return this.publish();
      case 'stop':
        this.solvers.stop();
        return this.refresh();
      case 'resume':
        this.solvers.resume();
        return this.publish();
      case 'found':
        this.results.improve(message.row, message.bounds);
        return this.refreshSoon();
      case 'save':
        return this.save(message.format);
    }
  }

  private add(batch: readonly Item[]): void {
    const isFirst = this.items.count === 0;
    for (const item of batch) this.items.add(item);
    this.results.makeRoom(this.items.count);
    if (isFirst) this.refresh();
    else this.refreshSoon();
  }

  private refreshSoon(): void {
    this.refreshTimer ??= setTimeout(() => this.refresh(), Math.max(REFRESH_MS, REFRESH_SHARE * this.refreshMs));
  }

  private refresh(): void {
    clearTimeout(this.refreshTimer);
    this.refreshTimer = undefined;
    const start = performance.now();
    this.view = viewOf(this.query, this.items, this.results);
    this.refreshMs = performance.now() - start;
    // A file that has shrunk to one graph shows no filters to clear.
    this.selectedRow ??= !this.reading && this.items.count === 1 ? 0 : this.view.rows.at(0);
    if (!this.reading) this.solvers.dismissIfDone();
    this.publish();
  }

  private publish(): void {
    const { items, results, solvers, looked, selectedRow } = this;
    const { rows, histogram, badFilters } = this.view;
    const first = Math.max(looked.first - MARGIN_ROWS, 0);
    const sent = rows.subarray(first, looked.first + looked.count + MARGIN_ROWS);
    const state = {
      total: items.count,
      reading: this.reading,
      toured: results.toured,
      solved: results.solved,
      errors: results.errors.size,
      warnings: results.warnings.size,
      stopped: solvers.stopped,
      matching: rows.length,
      badFilters,
      histogram,
      first,
      rows: Array.from(sent, (row) => ({ ...results.describe(row), name: items.nameOf(row) })),
      selected: selectedRow === undefined ? -1 : rows.indexOf(selectedRow),
      ticket: this.ticket,
    };
    this.send({ type: 'state', state });
    solvers.inView = [...rows.subarray(looked.first, looked.first + looked.count)];
    solvers.feed();
    if (selectedRow !== this.shownRow) this.showTimer ??= setTimeout(() => this.show(), SHOW_DELAY_MS);
  }

  private show(): void {
    const row = this.selectedRow;
    this.showTimer = undefined;
    if (row === undefined || row === this.shownRow || row >= this.items.count) return;
    this.shownRow = row;
    this.send({ type: 'shown', shown: shownRow(row, this.items.at(row)) });
  }

  private async save(format: 'graphs' | 'csv'): Promise<void> {
    this.refresh();
    const { items, results, view } = this;
    const needsColours = format === 'csv' || Boolean(this.query.filters.threeEdgeColourable);
    const unsolved = items.count - (needsColours ? results.solved : results.toured);
    const written = await (format === 'csv' ? rowsAsCsv(view.rows, items, results) : rowsAsGraphs(view.rows, items));
    this.send({ type: 'saved', saved: { ...written, unsolved } });
  }
}
