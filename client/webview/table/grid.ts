import { withCommas } from '../../../src-core/base';
import type { TableQuery, TableRow, TableState } from '../../../src-core/protocol';
import { byId, element, setContent } from '../dom';
import { cellText, COLUMNS } from './columns';
import { ask } from './requests';

const ROW_PX = 22;
/** Browsers cut off a much taller element. Beyond this, a pixel of scrolling stands for several of rows. */
const TALLEST_PX = 8_000_000;
/** Number and name stand before an error. */
const COLUMNS_BEFORE_ERROR = 2;

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));

function cellsOf(row: TableRow): HTMLElement[] {
  const columns = row.error === undefined ? COLUMNS : COLUMNS.slice(0, COLUMNS_BEFORE_ERROR);
  const cells = columns.map(({ column }) => element('div', column, cellText(row, column)));
  if (row.error !== undefined) cells.push(element('div', 'error', row.error));
  for (const cell of cells) cell.role = 'gridcell';
  return cells;
}

/** The rows in view, which are the only ones that exist as elements, and the selection. */
export class Grid {
  private readonly scroller = byId('grid');
  private readonly body = byId('rows');
  private state: TableState | undefined;
  /** How far the rows are scrolled, in pixels of rows. */
  private offset = 0;
  /** The position of the scroll bar that stands for `offset`. */
  private scrollTop = 0;
  private selected = -1;
  private ticket = 0;
  private looked = '';
  private firstPainted = 0;
  /** What each line holds, as JSON. */
  private readonly painted = new WeakMap<HTMLElement, string>();

  constructor() {
    const { scroller } = this;
    scroller.addEventListener('scroll', () => {
      if (scroller.scrollTop === this.scrollTop) return;
      this.scrollTop = scroller.scrollTop;
      this.offset = (this.mostOffset * this.scrollTop) / Math.max(scroller.scrollHeight - scroller.clientHeight, 1);
      this.paint();
    });
    scroller.addEventListener('keydown', (event) => this.press(event));
    this.body.addEventListener('pointerdown', ({ target }) => {
      const position = (target as HTMLElement).closest<HTMLElement>('.row')?.dataset.position;
      if (position !== undefined) this.select(Number(position));
    });
    new ResizeObserver(() => this.layOut()).observe(scroller);
  }

  show(state: TableState): void {
    const before = this.state;
    this.state = state;
    // An answer to an earlier key press would move the selection back.
    if (state.ticket >= this.ticket || state.total < (before?.total ?? 0)) {
      this.selected = state.selected;
      this.ticket = state.ticket;
    }
    if (state.matching === before?.matching) this.paint();
    else this.layOut();
  }

  query(query: TableQuery): void {
    this.ticket++;
    this.scrollTo(0);
    ask({ type: 'query', query, ticket: this.ticket });
  }

  private get count(): number {
    return this.state?.matching ?? 0;
  }

  private get heightInView(): number {
    return Math.max(this.scroller.clientHeight - byId('heads').offsetHeight, 0);
  }

  private get mostOffset(): number {
    return Math.max(this.count * ROW_PX - this.heightInView, 0);
  }

  private rowAt(position: number): TableRow | undefined {
    return this.state?.rows[position - this.state.first];
  }

  private layOut(): void {
    const { clientHeight, style } = this.scroller;
    style.setProperty('--digits', String(withCommas(this.state?.total ?? 0).length));
    byId('pinned').style.height = `${clientHeight}px`;
    byId('sheet').style.height = `${clientHeight + Math.min(this.mostOffset, TALLEST_PX)}px`;
    this.scroller.ariaRowCount = String(this.count + 2);
    this.scrollTo(this.offset);
  }

  private scrollTo(offset: number): void {
    const { mostOffset } = this;
    this.offset = clamp(offset, mostOffset);
    this.scroller.scrollTop = this.offset * Math.min(TALLEST_PX / mostOffset, 1);
    this.scrollTop = this.scroller.scrollTop;
    this.paint();
  }

  private press(event: KeyboardEvent): void {
    const page = Math.max(Math.floor(this.heightInView / ROW_PX) - 1, 1);
    const steps: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page };
    const isTyping = event.target instanceof HTMLInputElement;
    const step = (isTyping ? steps : { ...steps, Home: -Infinity, End: Infinity })[event.key];
    if (step === undefined || event.altKey || this.count === 0) return;
    event.preventDefault();
    this.select(clamp(this.selected + step, this.count - 1));
  }

  private select(position: number): void {
    this.selected = position;
    this.ticket++;
    ask({ type: 'select', position, row: this.rowAt(position)?.row, ticket: this.ticket });
    const top = position * ROW_PX;
    this.scrollTo(Math.min(top, Math.max(this.offset, top + ROW_PX - this.heightInView)));
  }

  private paint(): void {
    const { body } = this;
    const first = Math.floor(this.offset / ROW_PX);
    const fitting = Math.ceil(this.heightInView / ROW_PX) + 1;
    const count = clamp(this.count - first, fitting);
    this.rotate(first - this.firstPainted);
    this.firstPainted = first;
    while (body.children.length > count) body.lastElementChild?.remove();
    while (body.children.length < count) body.append(Object.assign(element('div', 'row'), { role: 'row' }));
    for (let index = 0; index < count; index++) this.paintRow(body.children[index] as HTMLElement, first + index);
    body.style.transform = `translateY(${Math.round(first * ROW_PX - this.offset)}px)`;
    this.scroller.setAttribute('aria-activedescendant', `position${this.selected}`);
    const looked = `${first} ${fitting}`;
    if (looked !== this.looked && this.heightInView > 0) {
      this.looked = looked;
      ask({ type: 'look', first, count: fitting });
    }
  }

  /** Lines that stay in view keep their rows, so that scrolling lays out only the new ones. */
  private rotate(shift: number): void {
    const lines = [...this.body.children];
    if (Math.abs(shift) >= lines.length) return;
    if (shift > 0) this.body.append(...lines.slice(0, shift));
    if (shift < 0) this.body.prepend(...lines.slice(shift));
  }

  private paintRow(line: HTMLElement, position: number): void {
    const row = this.rowAt(position);
    const content = JSON.stringify([position, position === this.selected, row]);
    if (content === this.painted.get(line)) return;
    this.painted.set(line, content);
    line.id = `position${position}`;
    line.dataset.position = String(position);
    line.ariaRowIndex = String(position + 3);
    line.ariaSelected = String(position === this.selected);
    line.title = [row?.name, row?.error, row?.warning].filter(Boolean).join('\n');
    // Until its row arrives, a line keeps what it had, dimmed: a blank table would flicker at each jump.
    line.classList.toggle('late', !row);
    if (row) setContent(line, ...cellsOf(row));
  }
}
