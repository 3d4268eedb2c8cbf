// The 5/4 method in the real workbench.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Panel } from './panel.mjs';
import { openWorkbench } from './workbench.mjs';

let workbench;

beforeAll(async () => {
  workbench = await openWorkbench();
});
afterEach((context) => workbench.screenshotIfFailed(context));
afterAll(() => workbench?.close());

test('the panel shows its tour and guarantee, and Explain says whose steps it shows', async () => {
  const panel = new Panel(workbench);
  await panel.show('three-paths.cubic', 'three_paths');
  await panel.settled();
  await panel.$('#method').selectOption('wigal-yoo-yu');
  await panel.waitFor('#numbers', /Guarantee\s*46\s*Wigal–Yoo–Yu/);
  expect(await panel.text('#numbers .drawn')).toMatch(/Wigal–Yoo–Yu\s*4[4-6]/);
  await panel.$('#explainMode').click();
  await panel.waitFor('#notices', /steps of the paper’s algorithm/);
});
