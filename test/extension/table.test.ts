// The table's thread, as it is shipped.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { parse } from 'csv-parse/sync';
import { afterEach, describe, expect, it } from 'vitest';

const CENSUS = 'test/fixtures/cubic-4-14.g6';
const PETERSEN = 'IheA@GUAo';
const census = readFileSync(CENSUS, 'utf8');

let thread;
afterEach(() => thread.terminate());

function next(holds) {
  return new Promise((resolve, reject) => {
    const listen = (message) => {
      if (!holds(message)) return;
      thread.off('message', listen).off('error', reject);
      resolve(message);
    };
    thread.on('message', listen).on('error', reject);
  });
}

const stateWhere = async (holds) => (await next(({ state }) => state && holds(state))).state;
const allSolved = () => stateWhere(({ reading, solved, total }) => !reading && solved === total);

function open(content, name = 'census.g6', standing = []) {
  const workerData = { source: { name, content }, timeLimit: 5, standing };
  thread = new Worker('./dist/collection-table.js', { workerData });
}

let lastTicket = 0;
function query(filters, sortBy = 'number', descending = false) {
  lastTicket++;
  thread.postMessage({ type: 'query', query: { filters, sortBy, descending }, ticket: lastTicket });
  return stateWhere(({ ticket }) => ticket === lastTicket);
}

async function save(format) {
  thread.postMessage({ type: 'save', format });
  const { saved } = await next(({ type }) => type === 'saved');
  return { ...saved, text: Buffer.from(saved.bytes).toString() };
}

describe('the table of a file', { timeout: 60_000 }, () => {
  it('filters a census to the published counts', async () => {
    open({ path: CENSUS });
    await allSolved();
    const count = async (filters) => (await query(filters)).matching;
    // The numbers of connected cubic graphs of each kind, as in the published censuses.
    expect(await count({ n: '14' })).toBe(509);
    expect(await count({ n: '14', planar: 'y' })).toBe(133);
    expect(await count({ n: '>12', bipartite: 'yes' })).toBe(13);
    expect(await count({ n: '10..14', girth: '≥ 5' })).toBe(1 + 2 + 9);
    expect(await count({ n: '14', edgeConnectivity: '3' })).toBe(341);
    expect(await count({ n: '14', excess: '!=0' })).toBe(35);
    // Petersen's graph, and that graph with a vertex made a triangle.
    expect(await count({ n: '<=12', edgeConnectivity: '>1', threeEdgeColourable: 'no' })).toBe(2);
    expect(await count({ threeEdgeColourable: '?' })).toBe(0);
    expect(await count({ gap: 'no' })).toBe(0);
    expect(await query({ tour: 'long' })).toMatchObject({ matching: 621, badFilters: ['tour'] });
    expect((await query({ n: '10', excess: '0' })).histogram).toEqual([
      [0, 17],
      [1, 1],
      [2, 1],
    ]);
  });

  it('sorts, and saves the numbers that the command line gives', async () => {
    open(census);
    await allSolved();
    await query({}, 'excess', true);
    const printed = execFileSync(process.execPath, ['dist/cubic.js', 'tour', CENSUS, '--csv']);
    const numbers = (csv) =>
      parse(csv, { columns: true, bom: true }).map((row) => [row.name.split('#')[1], row.n, row.length, row.optimal]);
    const expected = numbers(printed).sort((first, second) => second[2] - second[1] - (first[2] - first[1]));
    expect(numbers((await save('csv')).text)).toEqual(expected);
    const lines = census.split('\n');
    expect((await save('graphs')).text).toBe(expected.map(([number]) => `${lines[number - 1]}\n`).join(''));
  });

  it('solves nothing while stopped, and then the rows in view first', async () => {
    open(census.repeat(20), 'census.g6', [{ type: 'stop' }, { type: 'look', first: 12_000, count: 20 }]);
    expect(await stateWhere(({ reading }) => !reading)).toMatchObject({ total: 12_420, solved: 0, stopped: true });
    thread.postMessage({ type: 'resume' });
    const { rows } = await stateWhere(({ solved }) => solved > 0);
    expect(rows.find(({ row }) => row === 12_000).solved).toBe(true);
    thread.postMessage({ type: 'stop' });
    thread.postMessage({ type: 'resume' });
    await allSolved();
    expect((await query({ tour: '?' })).matching).toBe(0);
  });

  it('makes a row of each bad line and each graph with no tour', async () => {
    open(`C~\n${PETERSEN.slice(0, -2)}\nD~{\nsome words here\n${PETERSEN}\n`);
    const { rows } = await allSolved();
    expect(rows.map(({ measures }) => measures.tour)).toEqual([4, undefined, undefined, 11]);
    expect(rows[1].error).toMatch(/^Line 2/);
    expect(rows[2].error).toMatch(/4/);
    expect(rows[3].warning).toMatch(/^Line 4/);
    expect((await query({ gap: 'error' })).matching).toBe(2);
    expect(await save('graphs')).toMatchObject({ text: 'D~{\n', leftOut: 1 });
  });

  it('keeps names as text in CSV, and a large graph in sparse6', async () => {
    open('graph "=1+1" { a -- b }\ngraph ring { for i in 0..1000 { v[i] -- v[(i+1) % 1001] } }\n', 'two.cubic');
    await allSolved();
    expect((await save('csv')).text).toContain("\n1,'=1+1,2,2,");
    expect(await save('graphs')).toMatchObject({ extension: 's6', text: expect.stringMatching(/^:.*\n:.*\n$/) });
  });

  it('saves a loop or a repeated edge, which graph6 cannot hold', async () => {
    open('graph twice { a -- b -- a }\ngraph once { a -- b }\n', 'two.cubic');
    await allSolved();
    expect(await save('graphs')).toMatchObject({ extension: 's6', count: 2 });
  });

  it('says why a file cannot be read', async () => {
    open({ path: 'test/fixtures/missing.g6' });
    const { shown } = await next(({ type }) => type === 'shown');
    expect(shown.remarks).toEqual([expect.stringMatching(/cannot be read.*no such file/)]);
  });
});
