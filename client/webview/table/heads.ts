import { type Column, FILE_ORDER, type TableQuery } from '../../../src-core/protocol';
import { byId, element } from '../dom';
import { COLUMNS } from './columns';

/** The columns' titles, which sort, and the filters beneath them. */
export class Heads {
  query = FILE_ORDER;
  private readonly titles = new Map<Column, HTMLElement>();
  private readonly inputs = new Map<Column, HTMLInputElement>();

  constructor(private readonly onQuery: (query: TableQuery) => void) {
    for (const { column, title, help, filter } of COLUMNS) {
      const button = element('button', '', title);
      button.title = `${help}. Click to sort.`;
      button.addEventListener('click', () => this.sortBy(column));
      const head = element('div', column, button);
      head.role = 'columnheader';
      const input = document.createElement('input');
      Object.assign(input, { title: filter, ariaLabel: `${help}. ${filter}`, spellcheck: false });
      input.placeholder = column === 'name' ? 'Filter' : '';
      input.addEventListener('input', () => this.filter(column, input.value));
      const cell = element('div', column, input);
      cell.role = 'gridcell';
      byId('titles').append(head);
      byId('filters').append(cell);
      this.titles.set(column, head);
      this.inputs.set(column, input);
    }
  }

  get isFiltered(): boolean {
    return Object.values(this.query.filters).some((typed) => typed.trim() !== '');
  }

  filter(column: Column, typed: string): void {
    this.change({ filters: { ...this.query.filters, [column]: typed } });
  }

  toggleFilter(column: Column, typed: string): void {
    this.filter(column, this.query.filters[column] === typed ? '' : typed);
  }

  change(changes: Partial<TableQuery>): void {
    this.query = { ...this.query, ...changes };
    const { sortBy, descending, filters } = this.query;
    const order = descending ? 'descending' : 'ascending';
    for (const [column, head] of this.titles) head.ariaSort = column === sortBy ? order : null;
    for (const [column, input] of this.inputs) {
      if (input.value !== (filters[column] ?? '')) input.value = filters[column] ?? '';
    }
    this.onQuery(this.query);
  }

  markBad(columns: readonly Column[]): void {
    for (const [column, input] of this.inputs) input.ariaInvalid = String(columns.includes(column));
  }

  private sortBy(column: Column): void {
    this.change({ sortBy: column, descending: column === this.query.sortBy && !this.query.descending });
  }
}
