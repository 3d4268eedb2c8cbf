// Takes the pictures of the README, of docs/ and of the walkthrough in the real workbench, from what is in dist/.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Panel } from '../test/editor/panel.mjs';
import { Table } from '../test/editor/table.mjs';
import { openWorkbench } from '../test/editor/workbench.mjs';
import { repository } from './host/programs.mjs';

const images = join(repository, 'docs/images');
const walkthroughImage = join(repository, 'media/walkthrough/screenshot.png');
const settings = {
  'breadcrumbs.enabled': false,
  'editor.hover.above': false,
  'editor.lightbulb.enabled': 'off',
  'editor.scrollbar.vertical': 'hidden',
  'editor.wordWrap': 'on',
};

mkdirSync(images, { recursive: true });
const files = { 'census.g6': readFileSync(join(repository, 'test/fixtures/cubic-4-14.g6')) };
const workbench = await openWorkbench({
  files,
  settings,
  viewport: { width: 1620, height: 900 },
  deviceScaleFactor: 1.5,
});
try {
  const { page } = workbench;
  const panel = new Panel(workbench);
  const table = new Table(workbench);
  await table.open('census.g6');
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await table.waitFor('#solvedSoFar', /^All \d/);
  await table.$('#titles .excess button').dblclick();
  await table.$('#rows .row:first-child .excess').filter({ hasText: /[1-9]/ }).click();
  await table.showing((await table.rows())[0][1]);
  await page.locator('iframe.webview.ready').screenshot({ path: join(images, 'table.png') });
  await workbench.closeEditors();

  await panel.show('tutte.cubic', 'tutte');
  await panel.settled();
  await workbench.goTo(18, 7);
  await panel.$('#marks .cursor').waitFor();
  await workbench.hover(18, 7, /z\(/);
  await page.screenshot({ path: join(images, 'screenshot.png') });
  // This one is packed into the .vsix, so it has fewer pixels.
  await page.screenshot({ path: walkthroughImage, scale: 'css' });

  await workbench.setTheme('dark');
  await panel.show('reduction-1.cubic', 'reduction_1', "Cubic: Explain the Paper's Algorithm");
  await panel.$('#chapters').selectOption({ label: 'Matchings' });
  await panel.pointAt({ x: 5, y: 5 });
  await panel.settled();
  await page.locator('iframe.webview.ready').screenshot({ path: join(images, 'explain.png') });
  console.log(`Wrote table.png, screenshot.png and explain.png in ${images}, and ${walkthroughImage}.`);
} finally {
  await workbench.close();
}
