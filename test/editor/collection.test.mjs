import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { Table } from './table.mjs';
import { openWorkbench } from './workbench.mjs';

const CENSUS = 'test/fixtures/cubic-4-14.g6';
const PETERSEN = 'IheA@GUAo';
const census = readFileSync(CENSUS, 'utf8');

let workbench;
let table;

beforeAll(async () => {
  const files = {
    'a-census.g6': census,
    'a-one.g6': `${PETERSEN}\n`,
    'a-pair.cubic': 'graph p { a -- b }\ngraph q { c -- d -- e -- c }\n',
  };
  workbench = await openWorkbench({ files });
  table = new Table(workbench);
});
afterEach((context) => workbench.screenshotIfFailed(context));
afterAll(() => workbench?.close());

describe('the viewer of graph files', () => {
  it('finds and saves the longest tours of a census', async () => {
    const printed = execFileSync(process.execPath, ['dist/cubic.js', 'tour', CENSUS, '--json'], { encoding: 'utf8' });
    const tours = printed.trim().split('\n').map(JSON.parse);
    const excess = tours.map(({ n, length }) => length - n);
    const longest = [...excess.keys()].filter((row) => excess[row] >= 2);
    longest.sort((first, second) => excess[second] - excess[first]);

    await table.open('a-census.g6');
    await table.waitFor('#solvedSoFar', 'All 621 done');
    await table.showing('a-census #1');
    await table.$('#grid').press('End');
    await table.showing('a-census #621');
    await workbench.screenshot('collection-light');

    await table.$('#bars button').last().click();
    await table.waitFor('#matching', /^1 of 621 graphs/);
    await table.showing(`a-census #${longest[0] + 1}`);

    await table.$('#titles .excess button').dblclick();
    await table.$('#filters .excess input').fill('>=2');
    await table.waitFor('#matching', `${longest.length} of 621 graphs`);
    expect((await table.rows()).slice(0, 10).map(([number]) => number - 1)).toEqual(longest.slice(0, 10));
    await workbench.page.keyboard.press('ArrowDown');
    await table.showing(`a-census #${longest[1] + 1}`);
    expect(await table.text('#headline')).toContain(`Tour of length ${(await table.rows())[1][3]}`);

    await table.$('#saveGraphs').click();
    await expect.poll(() => workbench.quickInput().inputValue()).toMatch(/a-census-selection\.g6$/);
    await workbench.quickInput().press('Enter');
    const saved = join(workbench.folder, 'a-census-selection.g6');
    await expect.poll(() => existsSync(saved)).toBe(true);
    const lines = census.split('\n');
    expect(readFileSync(saved, 'utf8')).toBe(longest.map((row) => `${lines[row]}\n`).join(''));
  });

  it('explains a row, and keeps its bridges out of Problems', async () => {
    await table.$('#explainMode').click();
    await table.waitFor('#sentence', /\w/);
    await table.$('#tourMode').click();
    expect(await workbench.page.locator('[id="status.problems"]').getAttribute('aria-label')).toMatch(/No Problems/);
    await workbench.setTheme('dark');
    await table.settled();
    await workbench.screenshot('collection-dark');
  });

  it('shows one graph with no table, and follows the file on disk', async () => {
    await workbench.runCommand('View: Close All Editors');
    await table.open('a-one.g6');
    await table.showing('a-one');
    expect(await table.text('#headline')).toContain('Tour of length 11');
    expect(await table.$('#collection').isVisible()).toBe(false);
    expect(await workbench.page.locator('.tab.dirty').count()).toBe(0);

    writeFileSync(join(workbench.folder, 'a-one.g6'), `C~\n${PETERSEN.slice(0, -2)}\n${PETERSEN}\n`);
    await table.waitFor('#solvedSoFar', 'All 3 done');
    expect((await table.rows())[2]).toEqual(['3', 'a-one #3', '10', '11', '1', 'yes', '5', '3', 'no', 'no', 'no']);
    await table.$('#rows .error').click();
    await table.waitFor('#remarks', /Line 2/);
    await workbench.page.setViewportSize({ width: 900, height: 900 });
    await workbench.page.keyboard.press('ArrowDown');
    await table.showing('a-one #3');
    await workbench.screenshot('collection-narrow');
  });

  it('lists the graphs of a .cubic file, and opens one to edit', async () => {
    await workbench.runCommand('View: Close All Editors');
    await workbench.openFile('a-pair.cubic');
    await workbench.runCommand('Cubic: View Graphs of a File');
    await table.waitFor('#solvedSoFar', 'All 2 done');
    await table.$('#rows .row').last().click();
    await table.showing('q');
    await table.$('#editRow').click();
    await workbench.page.locator('.tab.active.dirty').waitFor();
    await workbench.editor().getByText('graph q').waitFor();
  });
});
