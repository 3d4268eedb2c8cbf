// The panel's page alone, in a narrow column, with this file as its host.
import { mkdirSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { pageHtml } from '../../client/panel/page';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { DARK, LIGHT } from '../../src-core/drawing';
import { explain } from '../../src-core/paper';
import { EMPTY_MODEL } from '../../src-core/protocol';
import { solve } from '../../src-core/solve';
import { fromPairs, generalisedPetersen, pairsOf, petersen, range } from '../support/graphs';
import { Panel } from './panel.mjs';

const COLUMN = { width: 310, height: 640 };
const THEMES = {
  light: { palette: LIGHT, widget: '#f8f8f8', border: '#c8c8c8' },
  dark: { palette: DARK, widget: '#202020', border: '#454545' },
};
const LONG = 'a_name_that_goes_on_and_on_'.repeat(3);

let browser, page, panel;
const pageErrors = [];

beforeAll(async () => {
  browser = await launchBrowser();
  mkdirSync('test-results', { recursive: true });
});
afterEach(() => page?.close());
afterAll(async () => {
  await browser?.close();
  expect(pageErrors).toEqual([]);
});

const done = (value) => ({ status: 'done', value });
const post = (message) => page.evaluate((data) => window.postMessage(data, '*'), message);
const update = (changes) => post({ type: 'update', changes }).then(() => panel.nextFrames());
const screenshot = (name) => page.screenshot({ path: `test-results/page-${name}.png` });

async function modelOf(graph, name, vertexNames = range(graph.n).map(String)) {
  const { walk, ...numbers } = await solve(graph, { timeLimit: 2 });
  const { n, m } = graph;
  const snapshot = { shapeId: 1, name, n, ends: [...graph.ends], vertexNames, complete: true, solvable: true };
  return {
    ...EMPTY_MODEL,
    subject: {
      visit: 1,
      uri: 'file:///a.cubic',
      graphNames: [name],
      graphIndex: 0,
      n,
      m,
      solvable: true,
      editable: true,
    },
    graph: { ...snapshot, faults: [], bridges: [], chordedCycles: [] },
    tour: done(numbers),
    rival: done(numbers),
    subtourLp: done(n),
    walk: [...walk],
  };
}

async function open(model, theme = 'light') {
  page = await browser.newPage({ viewport: COLUMN });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => pageErrors.push(error.stack));
  const stub =
    'window.sent = []; window.acquireVsCodeApi = () => ({ postMessage: (m) => sent.push(m), getState() {}, setState() {} });';
  const html = pageHtml('dist').replace('<body', `<body class="vscode-${theme}"`);
  await page.setContent(html.replace(/<script nonce="\w+">/, (tag) => tag + stub));
  await page.evaluate(({ palette, widget, border }) => {
    const colours = {
      foreground: palette.text,
      descriptionForeground: palette.faint,
      focusBorder: '#0078d4',
      'editor-background': palette.paper,
      'editorError-foreground': palette.fault,
      'editorHoverWidget-background': widget,
      'editorHoverWidget-border': border,
    };
    for (const [name, colour] of Object.entries(colours)) {
      document.documentElement.style.setProperty(`--vscode-${name}`, colour);
    }
    document.body.style.cssText = 'margin: 0; font: 13px system-ui, sans-serif';
  }, THEMES[theme]);
  panel = new Panel({ page, webview: () => page });
  await update(model);
  await panel.drawn();
}

const boxOf = (selector) => panel.$(selector).evaluate((each) => each.getBoundingClientRect().toJSON());

async function expectCardClearOf(mark) {
  await panel.$('#card').waitFor();
  const [card, subject] = [await boxOf('#card'), await boxOf(mark)];
  const right = ({ x, width }) => x + width;
  const bottom = ({ y, height }) => y + height;
  expect(Math.min(card.x, card.y, COLUMN.width - right(card), COLUMN.height - bottom(card))).toBeGreaterThanOrEqual(0);
  const gaps = [card.x - right(subject), subject.x - right(card), card.y - bottom(subject), subject.y - bottom(card)];
  expect(Math.max(...gaps)).toBeGreaterThan(0);
}

/** What is outside the column, or has more in it than shows. */
const clipped = () =>
  panel.$('button, select, input, p, li, dd, dt, #picture, #lengthSoFar').evaluateAll((all) =>
    all
      .filter((each) => each.checkVisibility({ visibilityProperty: true }))
      .filter((each) => {
        const { left, right, bottom } = each.getBoundingClientRect();
        const player = document.querySelector('#player');
        const floor = player.contains(each) ? innerHeight : player.getBoundingClientRect().top;
        const overflows = each.scrollHeight > each.clientHeight + 2 || each.scrollWidth > each.clientWidth + 2;
        return left < 0 || right > innerWidth || bottom > floor + 1 || (overflows && each.matches('p, dd, dt, button'));
      })
      .map((each) => each.id || each.textContent),
  );

test('a card is whole and off its subject, and needs no answer from the host', async () => {
  await open({ ...(await modelOf(petersen(), 'petersen')), trace: done(await explain(petersen())) }, 'dark');
  for (const name of ['0', '2', '7']) {
    await panel.pointAt(await panel.placeOf(name));
    await panel.waitFor('#card', new RegExp(`^Vertex ${name}.*z\\(v\\) = 13/10.*tour of length 11`));
    await expectCardClearOf('#marks .hovered');
  }
  await screenshot('vertex');
  const { 0: from, 1: to } = await panel.placesOf(['0', '1']);
  await panel.pointAt({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
  await panel.waitFor('#card', /^Edge 0 – 1.*cut.*in the tour of length 11/);
  await expectCardClearOf('#marks .hovered-edge');
  await screenshot('edge');

  await panel.$('#picture').press('i');
  await panel.waitFor('#card', /^Edge/);

  await expectCardClearOf('#marks .picked-edge');
  await panel.$('#picture').press('Escape');
  await panel.$('#card').waitFor({ state: 'hidden' });
});

async function covers(selector, { x, y }) {
  const [box, picture] = [await boxOf(selector), await boxOf('#picture')];
  const [across, down] = [picture.x + x, picture.y + y];
  return across > box.left - 8 && across < box.right + 8 && down > box.top - 8 && down < box.bottom + 8;
}

test('in half a window, a card hides no neighbour, and neither buttons nor a notice hide the picture', async () => {
  const graph = generalisedPetersen(10, 2);
  await open({ ...(await modelOf(graph, 'dodecahedron')), trace: done(await explain(graph)) });
  await page.setViewportSize({ width: 520, height: 800 });
  const places = await panel.placesOf(range(graph.n).map(String));
  for (const vertex of [0, 3, 7, 12, 15]) {
    await panel.pointAt(places[vertex]);
    await panel.waitFor('#card', new RegExp(`^Vertex ${vertex}`));
    const near = pairsOf(graph).filter((pair) => pair.includes(vertex));
    for (const other of near.flat()) expect(await covers('#card', places[other]), `${vertex}, ${other}`).toBe(false);
  }
  const rightmost = Math.max(...Object.values(places).map(({ x }) => x));
  expect(rightmost + 8).toBeLessThan((await boxOf('#zoom')).left);
  await update({ tour: { status: 'failed', message: LONG.repeat(4) }, walk: null });
  const notice = await boxOf('#notices');
  expect(notice.height).toBeGreaterThan(0);
  expect(notice.bottom).toBeLessThanOrEqual((await boxOf('#picture')).top);
});

test('a drawing is not called planar once a vertex has been moved', async () => {
  await open(await modelOf(generalisedPetersen(4, 1), 'cube'));
  expect(await panel.text('#layout [value=auto]')).toBe('Auto: planar');
  await panel.drag(await panel.placeOf('0'), await panel.placeOf('2'));
  expect(await panel.text('#layout [value=auto]')).toBe('Auto: by hand');
});

test('a narrow column leaves room to draw', async () => {
  await open(await modelOf(petersen(), 'petersen'));
  await panel.$('#draw').click();
  await panel.nextFrames();
  await screenshot('draw');
  expect((await boxOf('#picture')).height).toBeGreaterThan(240);
});

test('J visits each doubled edge and skipped vertex of a large graph, which show before it zooms', async () => {
  const prism = generalisedPetersen(400, 1);
  const pendant = range(3).flatMap((k) => [
    [pairsOf(prism)[300 * k][0], prism.n + 2 * k],
    [pairsOf(prism)[300 * k][1], prism.n + 2 * k],
    [prism.n + 2 * k, prism.n + 2 * k + 1],
  ]);
  const rest = pairsOf(prism).filter((_, edge) => ![0, 300, 600].includes(edge));
  await open(await modelOf(fromPairs(prism.n + 6, [...rest, ...pendant]), 'pendants'));
  expect(await panel.pixelsOf(LIGHT.doubled)).toBeGreaterThan(30);
  await screenshot('large');
  const visited = new Set();
  const count = await panel
    .$('#jump')
    .click()
    .then(async () => Number((await panel.text('#rank')).split(' of ')[1]));
  for (let stop = 0; stop < count; stop++) {
    await panel.$('#picture').press('j');
    for (const name of await panel.marked('selected')) visited.add(name);
  }
  expect([...visited]).toEqual(expect.arrayContaining(['801', '803', '805']));
  await panel.waitFor('#card', 'used twice');
  await screenshot('jumped');
});

test.each(['light', 'dark'])('nothing is clipped, with long names and errors (%s)', async (theme) => {
  const model = await modelOf(
    petersen(),
    LONG,
    range(10).map((vertex) => `${vertex}${LONG}`),
  );
  const trace = await explain(petersen());
  await open({ ...model, trace: done(trace) }, theme);
  const found = {};
  const look = async (name) => {
    await panel.nextFrames();
    await screenshot(`${name}-${theme}`);
    for (const each of await clipped()) found[`${name}: ${each}`] = true;
  };
  await panel.$('#colouring').selectOption('contributions');
  await panel.$('#next').click();
  await look('tour');
  await update({ mode: 'explain' });
  for (const step of range(Number(await panel.$('#step').getAttribute('max')))) {
    await panel.$('#next').click();
    if (step === 2) await look('explain');
    for (const each of await clipped()) found[`step ${step}: ${each}`] = true;
  }
  const message = `Vertex ${LONG} has degree 4, but at most 3 edges may meet: it is joined to ${LONG}, b, c and d.`;
  await update({ stale: message });
  await look('explain-stale');
  const faults = [{ severity: 'error', message, vertices: [0], edges: [0] }];
  const tour = { status: 'failed', message };
  await update({ mode: 'tour', stale: null, walk: null, tour, graph: { ...model.graph, faults } });
  await look('fault');
  expect(found).toEqual({});
});
