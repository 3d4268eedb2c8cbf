// Takes the pictures of the README and of docs/panel.md in the real workbench, from what is in dist/.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Panel } from '../test/editor/panel.mjs';
import { openWorkbench } from '../test/editor/workbench.mjs';
import { repository } from './host/programs.mjs';

const images = join(repository, 'docs/images');
const settings = {
  'breadcrumbs.enabled': false,
  'editor.hover.above': false,
  'editor.lightbulb.enabled': 'off',
  'editor.scrollbar.vertical': 'hidden',
  'editor.wordWrap': 'on',
};

mkdirSync(images, { recursive: true });
const workbench = await openWorkbench({ settings, viewport: { width: 1620, height: 900 }, deviceScaleFactor: 1.5 });
try {
  const { page } = workbench;
  const panel = new Panel(workbench);
  await workbench.runCommand('View: Toggle Primary Side Bar Visibility');
  await panel.show('tutte.cubic', 'tutte');
  await panel.settled();
  await workbench.goTo(18, 7);
  await panel.$('#marks .cursor').waitFor();
  await workbench.hover(18, 7, /z\(/);
  await page.screenshot({ path: join(images, 'screenshot.png') });

  await workbench.setTheme('dark');
  await panel.show('reduction-1.cubic', 'reduction_1', "Cubic: Explain the Paper's Algorithm");
  await panel.$('#chapters').selectOption({ index: 1 });
  await panel.$('#next').click();
  await panel.pointAt({ x: 5, y: 5 });
  await panel.settled();
  await page.locator('iframe.webview.ready').screenshot({ path: join(images, 'explain.png') });
  console.log(`Wrote screenshot.png and explain.png in ${images}.`);
} finally {
  await workbench.close();
}
