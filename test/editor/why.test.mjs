// "Why no shorter?" and the export of its certificate, in the real workbench.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Panel } from './panel.mjs';
import { Table } from './table.mjs';
import { openWorkbench } from './workbench.mjs';

let workbench, panel;

beforeAll(async () => {
  workbench = await openWorkbench({ files: { 'a-one.g6': 'IheA@GUAo\n' } });
  panel = new Panel(workbench);
});
afterEach((context) => workbench.screenshotIfFailed(context));
afterAll(() => workbench?.close());

const cubic = (...words) => execFileSync('node', ['dist/cubic.js', ...words], { encoding: 'utf8' });

test("a click on the lower bound gives Tutte's argument, in the words of the command line", async () => {
  await panel.show('tutte.cubic', 'tutte');
  await panel.settled();
  await panel.$('#numbers .bound').click();
  await panel.waitFor('#lengthSoFar', 'At least 46');
  await panel.$('#next').click();
  await panel.waitFor('#sentence', /3 fragments of 15 vertices forces one edge/);
  await panel.$('#next').click();
  await panel.waitFor('#lengthSoFar', /At least 47/);
  expect(await panel.legend()).toEqual(['clash', 'forced edge', 'fragment']);
  expect(cubic('tour', '--why', 'examples/tutte.cubic')).toContain(`47  ${await panel.text('#sentence')}\n`);

  const file = join(workbench.folder, 'tutte.jsonl');
  await panel.$('#export').click();
  await workbench.pick('Certificate');
  await expect.poll(() => workbench.quickInput().inputValue()).toBe(file);
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => existsSync(file)).toBe(true);
  const { name, edges, lowerBound } = JSON.parse(cubic('tour', '--to', 'certificate', 'examples/tutte.cubic'));
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ name, edges, lowerBound });
  expect(cubic('verify', file)).toMatch(/47/);
});

test('the viewer of graph files has the view too', async () => {
  const table = new Table(workbench);
  await workbench.runCommand('View: Close All Editors');
  await table.open('a-one.g6');
  await table.drawn();
  await table.$('#whyMode').click();
  await table.waitFor('#lengthSoFar', 'At least 10');
  await table.$('#next').click();
  await table.waitFor('#sentence', /3-edge-colouring/);
  await workbench.screenshot('collection-why');
});
