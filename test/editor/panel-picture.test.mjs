// What the panel shows of a graph that is not being edited.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT } from '../../src-core/drawing/palette';
import { Panel } from './panel.mjs';
import { openWorkbench } from './workbench.mjs';

const MARKUP = '<img src=x onerror=alert(1)>';
const files = {
  'markup.cubic': `graph "<b>bold</b>" { cycle "${MARKUP}" "a&b" c }`,
  'two.cubic': 'graph triangle { cycle a b c }\ngraph heawood { lcf [5, -5]^7 }',
};

let workbench, panel;
const pageErrors = [];

beforeAll(async () => {
  workbench = await openWorkbench({ files });
  panel = new Panel(workbench);
  workbench.page.on('pageerror', (error) => {
    if (/webview\.js/.test(error.stack)) pageErrors.push(error.stack);
  });
});

afterEach((context) => workbench.screenshotIfFailed(context));

afterAll(async () => {
  await workbench?.close();
  expect(pageErrors).toEqual([]);
});

test('the summary sets the shortest tour beside the tour of the paper, and the method can be picked', async () => {
  await panel.show('petersen.cubic', 'petersen');
  await panel.settled();
  expect(await panel.text('#headline')).toBe('Tour of length 11 optimal');
  expect(await panel.numbers()).toEqual({
    'Shortest tour': ['11', '1.1 × SUB'],
    'Paper’s tour': ['11', '1.1 × SUB'],
    'Lower bound': ['11', expect.stringMatching(/\w/)],
    Guarantee: ['11', 'Theorem 2'],
    SUB: ['10', 'subtour LP'],
  });
  expect(await panel.legend()).toEqual(['used once', 'used twice', 'not used', 'skipped']);

  await panel.$('#method').selectOption('momke-svensson');
  await panel.waitFor('#numbers .drawn', /^Mömke–Svensson1[12]/);
  await panel.$('#method').selectOption('barnette');
  await panel.waitFor('#notices', /not bipartite/);
  await expect.poll(() => panel.legend()).toEqual(['witness']);
  await expect.poll(() => panel.pixelsOf(LIGHT.fault)).toBeGreaterThan(100);
  await panel.$('#method').selectOption('best');
  await panel.waitFor('#headline', 'length 11');
});

test('a vertex of the picture says what it says in the text, by pointer and by keyboard', async () => {
  await panel.show('petersen.cubic', 'petersen');
  await panel.settled();
  await panel.pointAt(await panel.placeOf('a'));
  await panel.waitFor('#card', /^Vertex aNeighbours: b, e and Az\(v\) = 13\/10.*tour of length 11/);
  await workbench.screenshot('panel-hover');
  await panel.$('#jump').click();
  await panel.waitFor('#card', /^Edge .*used twice in the tour of length 11/);
  await workbench.page.keyboard.press('j');
  await panel.waitFor('#card', /reached by doubled edges alone/);
  expect(await panel.text('#rank')).toBe('2 of 2');
  await workbench.page.keyboard.press('Escape');
  await panel.$('#card').waitFor({ state: 'hidden' });
});

test('the walk is stepped, played and copied', async () => {
  await panel.show('petersen.cubic', 'petersen');
  await panel.settled();
  await workbench.setClipboard('');
  await panel.$('#copyWalk').click();
  const clipboard = () => workbench.page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(clipboard).toContain('--');
  const walk = (await clipboard()).split(' -- ');
  expect([walk.length, new Set(walk).size, walk[11]]).toEqual([12, 10, walk[0]]);

  await panel.$('#next').click();
  await panel.$('#next').click();
  expect(await panel.text('#position')).toBe(`2 of 11: ${walk[1]} → ${walk[2]}`);
  expect(await panel.marked('walker')).toEqual([walk[2]]);
  await expect.poll(() => panel.pixelsOf(LIGHT.ahead)).toBeGreaterThan(100);
  await panel.$('#play').click();
  await panel.waitFor('#position', '11 of 11');
  await panel.$('#play[aria-label=Play]').waitFor();
  await panel.$('#first').click();
  expect(await panel.marked('walker')).toEqual([]);
});

test('the layout is picked to suit the graph, and can be changed', async () => {
  await panel.show('petersen.cubic', 'petersen');
  await panel.$('#picture[data-drawn=symmetric]').waitFor();
  await panel.$('#layout').selectOption('planar');
  await panel.waitFor('#notices', 'not planar');
  await panel.$('#layout').selectOption('auto');
  await panel.show('dodecahedron.cubic', 'dodecahedron');
  await panel.$('#picture[data-drawn=planar]').waitFor();
  await panel.settled();

  await panel.$('#layout').selectOption('circle');
  await panel.$('#picture[data-drawn=circle]').waitFor();
  const { width, height } = await panel.$('#picture').boundingBox();
  const radii = Object.values(await panel.placesOf(['0', '7', '13'])).map(({ x, y }) =>
    Math.hypot(x - width / 2, y - height / 2),
  );
  expect(Math.max(...radii) - Math.min(...radii)).toBeLessThan(2);
  await panel.$('#layout').selectOption('auto');
});

test('each overlay is painted, and has its legend', async () => {
  await panel.show('bridges.cubic', 'bridges');
  await panel.settled();
  expect(await panel.pixelsOf(LIGHT.bridge)).toBe(0);
  await panel.$('#bridges').click();
  await expect.poll(() => panel.pixelsOf(LIGHT.bridge)).toBeGreaterThan(100);
  await panel.$('#colouring').selectOption('components');
  expect(await panel.legend()).toEqual(expect.arrayContaining(['bridge', '3 cycles', '1 isolated vertex']));
  await panel.$('#colouring').selectOption('contributions');
  expect(await panel.legend()).toContain('contribution from 1.4 to 2');
  await panel.$('#bridges').click();

  await panel.show('reduction-1.cubic', 'reduction_1');
  await panel.settled();
  await panel.$('#chordedCycles').click();
  await panel.waitFor('#legend', 'chorded 6-cycle');
  await expect.poll(() => panel.pixelsOf(LIGHT.chorded)).toBeGreaterThan(100);
  await panel.$('#chordedCycles').click();

  await panel.show('petersen.cubic', 'petersen');
  await panel.$('#colouring').selectOption('averages');
  await panel.waitFor('#legend', 'z(v) 1.3');
  await panel.$('#colouring').selectOption('none');
});

test('Explain goes through reductions, matchings, the tree and lifts, and through face flips', async () => {
  await panel.show('reduction-1.cubic', 'reduction_1', "Cubic: Explain the Paper's Algorithm");
  await panel.waitFor('#position', /^1 of/);
  await panel.settled();
  const count = Number(await panel.$('#step').getAttribute('max')) + 1;
  const steps = [];
  for (let step = 1; step <= count; step++) {
    await panel.waitFor('#position', new RegExp(`^${step} of`));
    steps.push({ sentence: await panel.text('#sentence'), length: await panel.text('#lengthSoFar') });
    await panel.$('#next').press('Enter');
  }
  const story = steps.map(({ sentence }) => sentence).join('\n');
  expect(story).toMatch(/The plan[^]*Reduction 1[^]*weight 1\/\d+[^]*U[123][^]*sum to[^]*doubled tree[^]*Undoing/);
  expect(steps.at(-1).length).toBe(`Length so far: ${(await panel.numbers())['Paper’s tour'][0]}`);
  await panel.$('#chapters').selectOption({ label: 'Lifts' });
  await panel.waitFor('#sentence', /Undoing/);
  await expect.poll(() => panel.pixelsOf(LIGHT.focus)).toBeGreaterThan(100);

  await panel.show('reduction-4.cubic', 'reduction_4', "Cubic: Explain the Paper's Algorithm");
  await panel.waitFor('#headline', 'Towards the paper’s tour of 15');
  await panel.settled();
  await panel.$('#chapters').selectOption({ label: 'The tour' });
  await panel.waitFor('#headline', 'Paper’s tour of length 15 gap 1');

  await panel.show('barnette.cubic', 'truncated_octahedron', "Cubic: Explain the Paper's Algorithm");
  await panel.waitFor('#sentence', /23n/);
  await panel.settled();
  await panel.$('#chapters').selectOption({ label: 'Faces' });
  await expect.poll(() => panel.pixelsOf(LIGHT.violetFace)).toBeGreaterThan(100);
  await panel.$('#play').click();
  await panel.waitFor('#sentence', /[Ff]lip/);
  await panel.$('#tourMode').press('Enter');
  await panel.$('#explanation').waitFor({ state: 'hidden' });
});

test('a graph is picked among those of the file', async () => {
  await panel.show('two.cubic', 'triangle');
  await panel.waitFor('#headline', 'length 3');
  await panel.$('#graphs').selectOption({ label: 'heawood' });
  await panel.waitFor('#headline', 'length 14');
  expect(await panel.text('#size')).toBe('14 vertices · 21 edges');
  await panel.placeOf('13');
});

test('names stay text, and the page can run and load nothing else', async () => {
  await panel.show('markup.cubic', '<b>bold</b>');
  await panel.settled();
  await panel.placeOf(MARKUP);
  expect(await panel.text('#tip')).toBe(MARKUP);
  expect(await panel.$('img, b').count()).toBe(0);

  const blocked = await panel.$('body').evaluate(
    (body) =>
      new Promise((resolve) => {
        const directives = new Set();
        body.ownerDocument.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
          directives.add(effectiveDirective);
          if (directives.size === 3) resolve([...directives].sort());
        });
        body.append(Object.assign(document.createElement('script'), { textContent: 'document.title = "ran"' }));
        new Image().src = 'data:,';
        fetch('data:,').catch(() => undefined);
      }),
  );
  expect(blocked).toEqual(['connect-src', 'img-src', 'script-src-elem']);
});

async function exportAs(label, name) {
  const file = join(workbench.folder, name);
  await panel.$('#export').click();
  await workbench.pick(label);
  await expect.poll(() => workbench.quickInput().inputValue()).toBe(file);
  await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => existsSync(file)).toBe(true);
  return readFileSync(file);
}

test.each([
  ['tutte', 'tutte'],
  ['flower-snark', 'flower_snark'],
  ['reduction-2', 'reduction_2'],
])('the SVG and TikZ of %s are those of cubic draw', async (file, name) => {
  await panel.show(`${file}.cubic`, name);
  await panel.settled();
  for (const [label, extension] of [
    ['SVG', 'svg'],
    ['TikZ', 'tex'],
  ]) {
    const drawn = join(workbench.folder, `drawn-${file}.${extension}`);
    execFileSync(process.execPath, ['dist/cubic.js', 'draw', `examples/${file}.cubic`, '-o', drawn], { stdio: 'pipe' });
    const exported = await exportAs(label, `${name}.${extension}`);
    expect(String(exported)).toBe(readFileSync(drawn, 'utf8'));
  }
});

test('a PNG is exported at print resolution', async () => {
  await panel.show('petersen.cubic', 'petersen');
  await panel.settled();
  const png = await exportAs('PNG', 'petersen.png');
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
  expect(png.length).toBeGreaterThan(20_000);
});

test.each([
  ['dark', DARK],
  ['high-contrast', HIGH_CONTRAST_DARK],
  ['high-contrast-light', HIGH_CONTRAST_LIGHT],
  ['light', LIGHT],
])('it follows the %s theme', async (theme, palette) => {
  await panel.show('petersen.cubic', 'petersen');
  await workbench.setTheme(theme);
  await expect.poll(() => panel.pixelsOf(palette.tour)).toBeGreaterThan(500);
  await workbench.screenshot(`panel-${theme}`);
});

test('it fits a narrow column', async () => {
  await panel.show('tutte.cubic', 'tutte');
  await panel.settled();
  await workbench.page.setViewportSize({ width: 860, height: 800 });
  await expect.poll(() => panel.$('body').evaluate((body) => body.clientWidth)).toBeLessThan(310);
  for (const mode of ['#explainMode', '#tourMode']) {
    await panel.drawn();
    await panel.$(mode).click();
    await panel.$(`${mode}[aria-pressed=true]`).waitFor();
    await panel.settled();
    const outside = await panel
      .$('button, select, input, #picture, #numbers div, #legend li')
      .evaluateAll((all) =>
        all.filter((each) => each.getBoundingClientRect().right > innerWidth).map(({ outerHTML }) => outerHTML),
      );
    expect(outside).toEqual([]);
    expect((await panel.$('#picture').boundingBox()).height).toBeGreaterThanOrEqual(200);
    await workbench.screenshot(`panel-narrow-${mode.slice(1)}`);
  }
});
