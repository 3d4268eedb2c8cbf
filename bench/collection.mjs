// The table of a million graphs: its thread alone, and then in the real workbench.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { Table } from '../test/editor/table.mjs';
import { openWorkbench } from '../test/editor/workbench.mjs';
import { familyGraph, load, median, scratch, table } from './support.mjs';

const GRAPHS = 1_000_000;
const DIFFERENT = 1000;
const VERTICES = 30;
const SOLVING_MS = 5000;
const FRAMES = 120;

const { encodeGraph6 } = load('src-core/codecs/graph6.ts');
const secondsSince = (start) => `${((Date.now() - start) / 1000).toFixed(2)} s`;

/** The memory is the peak of this whole process, which holds the table's thread and its solvers. */
async function measureThread(path) {
  const start = Date.now();
  const workerData = { source: { name: 'million.g6', content: { path } }, timeLimit: 5, standing: [] };
  const thread = new Worker('./dist/collection-table.js', { workerData });
  const until = async (holds) => {
    for (;;) {
      const [{ state }] = await once(thread, 'message');
      if (state && holds(state)) return;
    }
  };
  await until(({ reading }) => !reading);
  const read = secondsSince(start);
  await setTimeout(SOLVING_MS);
  const asked = Date.now();
  thread.postMessage({ type: 'query', query: { sortBy: 'tour', descending: true, filters: {} }, ticket: 1 });
  await until(({ ticket }) => ticket === 1);
  const sorted = secondsSince(asked);
  await thread.terminate();
  return [read, sorted, `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`];
}

async function frameTimes(grid, frames) {
  const times = [];
  let last = await new Promise(requestAnimationFrame);
  while (times.length < frames) {
    grid.scrollTop += 40;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

async function measurePage(content) {
  const workbench = await openWorkbench({ files: { 'a-million.g6': content, 'a-small.g6': 'C~\n' } });
  try {
    const viewer = new Table(workbench);
    await viewer.open('a-small.g6');
    await viewer.showing('a-small');
    await workbench.runCommand('View: Close All Editors');
    const start = Date.now();
    await viewer.open('a-million.g6');
    await viewer.$('#rows .name').first().waitFor();
    const firstRows = secondsSince(start);
    await viewer.waitFor('#solvedSoFar', /of 1,000,000 done$/);
    const times = await viewer.$('#grid').evaluate(frameTimes, FRAMES);
    await viewer.$('#grid').press('End');
    await viewer.showing(`a-million #${GRAPHS}`);
    await workbench.screenshot('collection-million');
    return [firstRows, `${Math.round(median(times))}, ${Math.round(Math.max(...times))}`];
  } finally {
    await workbench.close();
  }
}

export default async function run() {
  const lines = Array.from({ length: DIFFERENT }, (_, seed) => encodeGraph6(familyGraph('random', VERTICES, seed + 1)));
  const block = `${lines.join('\n')}\n`;
  const path = join(scratch, 'million.g6');
  for (let written = 0; written < GRAPHS; written += DIFFERENT) writeFileSync(path, block, { flag: 'a' });
  const thread = await measureThread(path);
  const page = await measurePage(block.repeat(GRAPHS / DIFFERENT));
  const columns = ['first rows', 'scrolling', 'whole file read', 'sorting', 'peak memory'];
  const row = table('1,000,000 graphs of 30 vertices (scrolling: median and worst frame in ms)', columns);
  row(...page, ...thread);
}
