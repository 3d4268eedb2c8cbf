// The tour panel in the real workbench: the time to a first picture, and the frame rate of panning and zooming.
import { setTimeout } from 'node:timers/promises';
import { Panel } from '../test/editor/panel.mjs';
import { openWorkbench } from '../test/editor/workbench.mjs';
import { familyGraph, load, median, table } from './support.mjs';

const FAMILIES = ['barnette', 'fullerene', 'flower', 'random'];
/** For each size, how long the page is left alone after the click. */
const QUIET_SECONDS = { 1000: 2, 10_000: 6 };
const FRAMES = 90;
/** For the editor to finish opening a file, which is no part of the panel's time. */
const OPENING_MS = 1500;

const { printCubic } = load('src-core/language/print.ts');

/**
 * Runs in each frame. It notes the frame after the first picture, and after the finished layout, which may follow a
 * draft.
 */
function notePictureTimes() {
  if (window === top) return;
  const times = {};
  window.pictureTimes = times;
  const timer = setInterval(() => {
    const picture = document.querySelector('#picture[data-drawn]');
    if (!picture) return;
    const finished = picture.ariaBusy === 'false';
    if (finished) clearInterval(timer);
    requestAnimationFrame(() => {
      times.first ??= Date.now();
      if (finished) times.finished ??= Date.now();
    });
  }, 10);
}

/** In seconds from the click on the editor's title button. */
async function pictureTimes({ page }, panel, quietSeconds) {
  await page.evaluate(() =>
    addEventListener('click', () => (window.clickedAt = Date.now()), { once: true, capture: true }),
  );
  await page.locator('.editor-actions').getByRole('button', { name: 'Compute Short Tour' }).click();
  // Playwright waits by running scripts in the page, which would slow what is being timed.
  await setTimeout(1000 * quietSeconds);
  const { first, finished } = await panel.$('#picture').evaluate(async () => {
    while (!window.pictureTimes.finished) await new Promise(requestAnimationFrame);
    return window.pictureTimes;
  });
  const clickedAt = await page.evaluate(() => window.clickedAt);
  return [first, finished].map((time) => (time - clickedAt) / 1000);
}

/**
 * Sends one event a frame, zooming in eightfold or dragging in a circle, and returns the milliseconds of each frame.
 */
function frameTimes(panel, gesture) {
  return panel.$('#picture').evaluate(
    async (picture, { kind, frames }) => {
      const { left, top, width, height } = picture.getBoundingClientRect();
      const at = (x, y) => ({ bubbles: true, cancelable: true, view: window, clientX: left + x, clientY: top + y });
      const times = [];
      if (kind === 'pan') picture.dispatchEvent(new MouseEvent('mousedown', at(4, 4)));
      for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < frames; frame++) {
        if (kind === 'pan') {
          picture.dispatchEvent(
            new MouseEvent('mousemove', at(4 + 80 * Math.sin(frame / 8), 84 - 80 * Math.cos(frame / 8))),
          );
        } else {
          picture.dispatchEvent(new WheelEvent('wheel', { ...at(0.8 * width, height / 2), deltaY: -1500 / frames }));
        }
        const now = await new Promise(requestAnimationFrame);
        times.push(now - last);
        last = now;
      }
      picture.dispatchEvent(new MouseEvent('mouseup', at(4, 4)));
      return times;
    },
    { kind: gesture, frames: FRAMES },
  );
}

const medianAndWorst = (times) => `${median(times).toFixed(0)}, ${Math.max(...times).toFixed(0)}`;

export default async function benchPanel() {
  const cases = Object.keys(QUIET_SECONDS).flatMap((size) =>
    FAMILIES.map((family) => ({ name: `${family}-${size}`, family, size })),
  );
  const files = cases.map(({ name, family, size }) => [
    `${name}.cubic`,
    printCubic({ name, graph: familyGraph(family, Number(size)) }),
  ]);
  const workbench = await openWorkbench({ files: Object.fromEntries(files) });
  try {
    const panel = new Panel(workbench);
    await workbench.page.addInitScript(notePictureTimes);
    // The browser fetches VS Code's own frame for webviews once.
    await panel.show('petersen.cubic', 'petersen');
    const columns = ['graph', 'layout', 'first picture', 'finished layout', 'pan', 'zoom'];
    const row = table(
      'The panel, opened afresh, in Chromium without a GPU (pan and zoom: median and worst frame in ms; 17 is 60 Hz)',
      columns,
    );
    for (const { name, size } of cases) {
      await workbench.closeEditors();
      await workbench.openFile(`${name}.cubic`);
      await workbench.page.locator('.codelens-decoration', { hasText: 'vertices' }).waitFor();
      await setTimeout(OPENING_MS);
      const [seconds, finished] = await pictureTimes(workbench, panel, QUIET_SECONDS[size]);
      await panel.waitFor('#headline', 'Tour of length');
      await panel.$('#stop').evaluate((stop) => stop.hidden || stop.click());
      await panel.settled();
      const frames = [await frameTimes(panel, 'pan'), await frameTimes(panel, 'zoom')];
      const layout = await panel.$('#picture').getAttribute('data-drawn');
      row(name, layout, `${seconds.toFixed(2)} s`, `${finished.toFixed(2)} s`, ...frames.map(medianAndWorst));
    }
  } finally {
    await workbench.close();
  }
}
