// How the panel follows the text, the pointer and the keys.
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { hardGraph } from '../support/hard-families';
import { LIGHT } from '../../src-core/drawing/palette';
import { printCubic } from '../../src-core/language/print';
import { Panel } from './panel.mjs';
import { openWorkbench } from './workbench.mjs';

const PETERSEN = readFileSync('examples/petersen.cubic', 'utf8');
const files = {
  ...Object.fromEntries(
    ['edited', 'broken', 'faulty', 'reloaded'].map((name) => [`${name}.cubic`, PETERSEN.replace('petersen', name)]),
  ),
  'hard.cubic': printCubic({ name: 'hard', graph: hardGraph('subplanar', 8000) }),
  'huge.cubic': 'graph huge { lcf [5, -5]^10001 }',
};

let workbench, panel;

beforeAll(async () => {
  workbench = await openWorkbench({
    files,
    settings: { 'cubic.timeLimit': 600, 'files.autoSave': 'afterDelay', 'files.autoSaveDelay': 200 },
  });
  panel = new Panel(workbench);
});

afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));

const near = ({ x, y }) => ({ x: expect.closeTo(x, -0.5), y: expect.closeTo(y, -0.5) });
const nearAll = (places) => Object.fromEntries(Object.entries(places).map(([name, place]) => [name, near(place)]));
const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
const EMPTY_SPOT = { x: 12, y: 70 };

async function showSettled(name) {
  await panel.show(`${name}.cubic`, name);
  await panel.settled();
}

test('the cursor highlights a vertex, and a click reveals one', async () => {
  await showSettled('petersen');
  await workbench.goTo(9, 8);
  await expect.poll(() => panel.marked('cursor')).toEqual(['B']);
  await panel.$('#picture').click({ position: await panel.placeOf('D') });
  await expect.poll(() => panel.marked('cursor')).toEqual(['D']);
  await workbench.runCommand('View: Focus First Editor Group');
  await workbench.page.locator('.statusbar-item', { hasText: 'Ln 7, Col 18 (1 selected)' }).waitFor();
});

test('the wheel zooms at the pointer, a drag pans, and Fit goes back', async () => {
  await showSettled('petersen');
  const fitted = await panel.placesOf(['A', 'B']);
  await panel.pointAt(fitted.A);
  await workbench.page.mouse.wheel(0, -150);
  await expect
    .poll(async () => apart(fitted.A, await panel.placeOf('B')))
    .toBeGreaterThan(1.1 * apart(fitted.A, fitted.B));
  expect(await panel.placeOf('A')).toEqual(near(fitted.A));
  await panel.drag(EMPTY_SPOT, { x: EMPTY_SPOT.x + 30, y: EMPTY_SPOT.y + 20 });
  expect(await panel.placeOf('A')).toEqual(near({ x: fitted.A.x + 30, y: fitted.A.y + 20 }));
  await panel.$('#fit').click();
  expect(await panel.placesOf(['A', 'B'])).toEqual(nearAll(fitted));
});

test('it works from the keyboard', async () => {
  await showSettled('petersen');
  const fitted = await panel.placesOf(['b', 'a']);
  const press = async (...keys) => {
    for (const key of keys) await workbench.page.keyboard.press(key);
  };
  await press('Tab', 'Tab');
  await panel.$('#picture:focus').waitFor();
  await panel.$('#keys').waitFor();
  await press('n', 'n', 'p');
  expect(await panel.text('#tip')).toBe('b');
  await press('Enter');
  await expect.poll(() => panel.marked('cursor')).toEqual(['b']);
  await press('.', '.', ',');
  expect(await panel.text('#position')).toMatch(/^1 of 11/);
  await press('Home', '+', 'ArrowLeft', '0', 'Shift+ArrowDown', 'Shift+ArrowDown', '/');
  await panel.$('#find:focus').waitFor();
  expect(await panel.placesOf(['a', 'b'])).toEqual(nearAll({ a: fitted.a, b: { x: fitted.b.x, y: fitted.b.y + 16 } }));
});

test('an edit keeps the zoom, the pan and the places of the other vertices, dragged ones too', async () => {
  await showSettled('edited');
  await panel.$('#zoomOut').click();
  await panel.drag(EMPTY_SPOT, { x: EMPTY_SPOT.x + 20, y: EMPTY_SPOT.y + 10 });
  const from = await panel.placeOf('b');
  await panel.drag(from, { x: from.x - 10, y: from.y - 50 });
  const before = await panel.placesOf(['a', 'b', 'c', 'D']);
  expect(before.b).toEqual(near({ x: from.x - 10, y: from.y - 50 }));

  // A graph above shifts this one's index, and a vertex written first shifts the others' numbers.
  const edited = PETERSEN.replace('petersen {', 'edited {\n  x -- a; x -- A').replace('  a -- A\n', '');
  await workbench.replaceText(`graph above { cycle p q r }\n${edited}`);
  await panel.waitFor('#size', '11 vertices');
  await panel.waitFor('#headline', 'length 12');
  await panel.settled();
  const added = await panel.placeOf('x');
  expect(await panel.placesOf(['a', 'b', 'c', 'D'])).toEqual(nearAll(before));
  expect(apart(added, before.a)).toBeLessThan(apart(before.D, before.a));
});

test('the last good picture is held through a syntax error', async () => {
  await showSettled('broken');
  const before = await panel.placesOf(['a', 'E']);
  await workbench.replaceText(files['broken.cubic'].replace('a -- A', 'a -- -- ('));
  await panel.waitFor('#alert', 'Stale');
  expect(await panel.text('#size')).toBe('10 vertices · 15 edges');
  expect(await panel.placesOf(['a', 'E'])).toEqual(nearAll(before));
  expect(await panel.$('#canvas').evaluate((canvas) => getComputedStyle(canvas).opacity)).toBe('0.4');
  await workbench.screenshot('panel-stale');
  await workbench.replaceText(files['broken.cubic'].replace('a -- A', ''));
  await panel.waitFor('#size', '14 edges');
  expect(await panel.text('#alert')).toBe('');
  await expect.poll(() => panel.$('#canvas').evaluate((canvas) => getComputedStyle(canvas).opacity)).toBe('1');
});

test('a graph with an error is drawn, with the fault marked', async () => {
  await showSettled('faulty');
  expect(await panel.pixelsOf(LIGHT.fault)).toBe(0);
  await workbench.replaceText(files['faulty.cubic'].replace('a -- A', 'a -- A; a -- extra'));
  await panel.waitFor('#alert', /\ba\b.*\b4\b/);
  await panel.placeOf('extra');
  expect(await panel.text('#headline')).toBe('No tour');
  expect(await panel.legend()).toContain('fault');
  await expect.poll(() => panel.pixelsOf(LIGHT.fault)).toBeGreaterThan(50);
  await workbench.screenshot('panel-fault');
});

test('a long solve shows improving tours until it is stopped', async () => {
  await showSettled('petersen');
  await panel.$('#headline').evaluate((headline) => {
    window.lengths = [];
    const note = () => window.lengths.push(Number(/length (\d,\d+)/.exec(headline.textContent)?.[1].replace(',', '')));
    new MutationObserver(note).observe(headline, { childList: true });
  });
  const lengths = async () => [...new Set(await panel.$('body').evaluate(() => window.lengths.filter(Boolean)))];
  await panel.show('hard.cubic', 'hard');
  await expect.poll(async () => (await lengths()).length).toBeGreaterThan(1);
  await workbench.screenshot('panel-solving');
  // Each better tour moves the button, so a click could miss it.
  await panel.$('#stop').press('Enter');
  await panel.$('#resume').waitFor();
  expect(await panel.text('#headline')).toMatch(/^Tour of length 8,\d+ gap \d+$/);
  const seen = await lengths();
  expect(seen).toEqual(seen.toSorted((first, second) => second - first));
  expect(await panel.legend()).toContain('used once');
});

test('a very large graph gets its numbers, and a picture only when asked', async () => {
  await workbench.openFile('huge.cubic');
  await workbench.runCommand('Cubic: Compute Short Tour');
  await panel.waitFor('#placeholder', 'This graph has 20,002 vertices');
  await panel.waitFor('#headline', 'Tour of length 20,002');
  expect(await panel.$('#picture').getAttribute('data-drawn')).toBe(null);
  await panel.$('#drawAnyway').press('Enter');
  await panel.waitFor('#legend', 'used once');
  await panel.placeOf('12345');
});

test('it comes back after a reload as it was left', async () => {
  await showSettled('reloaded');
  await panel.$('#method').selectOption('paper');
  await panel.$('#colouring').selectOption('components');
  await panel.waitFor('#legend', 'cycle');
  await panel.settled();
  await panel.$('#explainMode').click();
  await panel.waitFor('#position', /^1 of/);
  await panel.settled();
  await panel.$('#next').click();
  await panel.waitFor('#position', /^2 of/);
  await panel.drawn();
  await panel.$('#zoomOut').click();
  const from = await panel.placeOf('c');
  await panel.drag(from, { x: from.x + 30, y: from.y - 20 });
  const before = await panel.placesOf(['a', 'c']);
  // The page saves at most 200 ms after a change. Its own timers fire in order, however slow the machine is.
  await panel.$('body').evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));

  await workbench.reload();
  await panel.waitFor('#position', /^2 of/);
  await panel.settled();
  expect([await panel.$('#method').inputValue(), await panel.$('#colouring').inputValue()]).toEqual([
    'paper',
    'components',
  ]);
  expect(await panel.placesOf(['a', 'c'])).toEqual(nearAll(before));
  await workbench.replaceText(files['reloaded.cubic'].replace('a -- A', ''));
  await panel.waitFor('#size', '14 edges');
});
