// The viewer's page: the tour panel, with a table beside it if the file has several graphs.
import '../main';
import { counted, withCommas } from '../../../src-core/base';
import type { TableHostMessage, TableState } from '../../../src-core/protocol';
import { byId, element, onClick, setContent } from '../dom';
import { Grid } from './grid';
import { Heads } from './heads';
import { showHistogram } from './histogram';
import { ask, tellHost } from './requests';
import './style.css';

const grid = new Grid();
const heads = new Heads((query) => grid.query(query));

function showCount(id: string, count: number, noun: string): void {
  byId(id).hidden = count === 0;
  byId(id).ariaPressed = String(heads.query.filters.gap === noun);
  setContent(byId(id), counted(count, noun));
}

function showProgress({ total, reading, toured, solved, stopped, errors, warnings }: TableState): void {
  const isDone = !reading && solved === total;
  const isColouring = !reading && toured === total;
  const counts = isColouring
    ? `All tours done, ${counted(total - solved, 'colouring')} left`
    : `${withCommas(toured)} of ${withCommas(total)} done`;
  const soFar = `${stopped ? 'Stopped. ' : ''}${counts}`;
  setContent(byId('solvedSoFar'), isDone ? `All ${withCommas(total)} done` : `${soFar}${reading ? ', reading…' : ''}`);
  Object.assign(byId('solvedBar'), { max: Math.max(total, 1), value: isColouring ? solved : toured, hidden: isDone });
  byId('stopRows').hidden = isDone || stopped;
  byId('resumeRows').hidden = isDone || !stopped;
  showCount('showErrors', errors, 'error');
  showCount('showWarnings', warnings, 'warning');
}

function showTable(state: TableState): void {
  const { total, matching } = state;
  if (total === 0) return;
  const appears = byId('collection').hidden && total > 1;
  byId('collection').hidden = total === 1;
  document.body.toggleAttribute('data-table', total > 1);
  if (appears && document.hasFocus()) byId('grid').focus();
  setContent(byId('matching'), `${heads.isFiltered ? `${withCommas(matching)} of ` : ''}${counted(total, 'graph')}`);
  byId('clearFilters').hidden = !heads.isFiltered;
  byId('noRows').hidden = matching > 0;
  for (const id of ['saveGraphs', 'saveCsv']) byId<HTMLButtonElement>(id).disabled = matching === 0 || state.reading;
  showProgress(state);
  showHistogram(state.histogram, heads.query.filters.excess);
  heads.markBad(state.badFilters);
  grid.show(state);
}

addEventListener('message', ({ data: message, origin }: MessageEvent<TableHostMessage>) => {
  if (origin !== window.origin) return;
  if (message.type === 'table') showTable(message.state);
  if (message.type !== 'remarks') return;
  setContent(byId('remarkList'), ...message.remarks.map((remark) => element('p', '', remark)));
  document.body.toggleAttribute('data-graph', message.hasGraph);
  byId('editRow').hidden = !message.hasGraph;
  byId('readUndirected').hidden = !message.isDirected;
});

// The arrow keys flip through the table as soon as the editor has the focus.
addEventListener('focus', () => {
  if (document.activeElement === document.body) byId('grid').focus();
});

byId('bars').addEventListener('click', ({ target }) => {
  const range = (target as HTMLElement).closest('button')?.dataset.range;
  if (range === undefined) return;
  heads.toggleFilter('excess', range);
  byId('grid').focus();
});
onClick('clearFilters', () => heads.change({ filters: {} }));
onClick('showErrors', () => heads.toggleFilter('gap', 'error'));
onClick('showWarnings', () => heads.toggleFilter('gap', 'warning'));
onClick('stopRows', () => ask({ type: 'stop' }));
onClick('resumeRows', () => ask({ type: 'resume' }));
onClick('saveGraphs', () => tellHost({ type: 'saveRows', format: 'graphs' }));
onClick('saveCsv', () => tellHost({ type: 'saveRows', format: 'csv' }));
onClick('editRow', () => tellHost({ type: 'editRow' }));
onClick('readUndirected', () => tellHost({ type: 'readUndirected' }));
byId('export').after(byId('editRow'));

// A page that is loaded anew has no filters, whatever its predecessor had.
heads.change({});
