// Drawing a graph in the panel.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Panel } from './panel.mjs';
import { openWorkbench } from './workbench.mjs';

let workbench, panel;

beforeAll(async () => {
  workbench = await openWorkbench({
    files: { 'drawn.cubic': '' },
    settings: { 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 50 },
  });
  panel = new Panel(workbench);
});

afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));

const PLACES = { a: { x: 260, y: 60 }, b: { x: 90, y: 330 }, c: { x: 430, y: 330 }, d: { x: 260, y: 230 } };
const text = () => readFileSync(join(workbench.folder, 'drawn.cubic'), 'utf8');
const statements = () => text().split('\n').filter(Boolean).sort();
const near = ({ x, y }) => ({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });
const K4 = ['a -- b', 'a -- c', 'a -- d', 'b -- c', 'b -- d', 'c -- d'];

async function sized(n, m) {
  await panel.waitFor('#size', new RegExp(`\\b${n} vert.*\\b${m} edge`));
  await panel.drawn();
}

const click = (position, button) => panel.$('#picture').click({ position, button });
const press = (key) => workbench.page.keyboard.press(key);
const choose = (name) => panel.$(`#menu [aria-label^="${name}"]`).first().click();

test('K4 is drawn from an empty file, and undone', async () => {
  await panel.show('drawn.cubic', 'drawn');
  await workbench.screenshot('drawing-empty');
  for (const place of Object.values(PLACES)) await click(place);
  await sized(4, 0);
  for (const edge of K4) await panel.drag(...edge.split(' -- ').map((name) => PLACES[name]));
  await panel.waitFor('#headline', /Tour of length 4/);
  await expect.poll(statements).toEqual(K4);
  for (const [name, place] of Object.entries(PLACES)) expect(await panel.placeOf(name)).toEqual(near(place));

  await panel.drag(PLACES.a, PLACES.b);
  await panel.waitFor('#editMessage', 'a and b are joined already.');
  await workbench.screenshot('drawing-light');

  await press('ControlOrMeta+Z');
  await sized(4, 5);
  await expect.poll(statements).toEqual(K4.slice(0, 5));
  await panel.$('#picture:focus').waitFor();
  await press('ControlOrMeta+Shift+Z');
  await sized(4, 6);
  await expect.poll(statements).toEqual(K4);
});

test('the menu and the keys edit too, and undo puts a vertex back in its place', async () => {
  await click({ x: 260, y: 330 }, 'right');
  await choose('Subdivide');
  await sized(5, 7);
  await click({ x: 260, y: 330 });
  await press('Delete');
  await sized(4, 5);
  await press('ControlOrMeta+Z');
  await sized(5, 7);
  expect(await panel.placeOf('e')).toEqual(near({ x: 260, y: 330 }));
  await panel.$('#find').press('Escape');
  await press('a');
  await sized(6, 7);
  for (const name of ['e', 'f']) {
    await panel.placeOf(name);
    await panel.$('#find').press('Enter');
    await press('e');
  }
  await sized(6, 8);
  await click(PLACES.d, 'right');
  await choose('Replace by a triangle');
  await sized(8, 11);
});

test('positions are saved once, and come back with the file', async () => {
  await panel.$('#savePositions').click();
  await expect.poll(text).toMatch(/^at /m);
  await panel.drawn();
  const first = text();
  const from = await panel.placeOf('a');
  await workbench.page.keyboard.down('Shift');
  await panel.drag(from, { x: from.x + 90, y: from.y + 20 });
  await workbench.page.keyboard.up('Shift');
  await panel.$('#savePositions').click();
  await expect.poll(text).not.toBe(first);
  expect(text().match(/\ba \(/g)).toHaveLength(1);

  await panel.show('petersen.cubic', 'petersen');
  await panel.show('drawn.cubic', 'drawn');
  await panel.$('#picture[data-drawn="by hand"]').waitFor();
  await panel.settled();
  const saved = (name) => new RegExp(`\\b${name} \\((\\S+), (\\S+?)\\)`).exec(text()).slice(1).map(Number);
  const { a, b, c } = await panel.placesOf(['a', 'b', 'c']);
  const scale = (c.x - b.x) / (saved('c')[0] - saved('b')[0]);
  const [right, down] = saved('a').map((value, axis) => scale * (value - saved('b')[axis]));
  expect(a).toEqual(near({ x: b.x + right, y: b.y + down }));

  await workbench.setTheme('dark');
  await click(b, 'right');
  await workbench.screenshot('drawing-dark');
});
