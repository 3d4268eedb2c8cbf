// The panel follows the cursor from file to file, and stays with its text. Each test goes on from the one before.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Panel } from './panel.mjs';
import { openWorkbench } from './workbench.mjs';

const files = {
  'pair.cubic': 'graph k4 { lcf [2]^4 }\ngraph k33 { lcf [3]^6 }\n',
  'old.cubic': 'graph before { lcf [2]^4 }\n',
  'new.cubic': 'graph after { lcf [3]^6 }\n',
};

let workbench, page, panel;

beforeAll(async () => {
  // As for a new user, each click in the Explorer closes the file before.
  workbench = await openWorkbench({ files, settings: { 'workbench.editor.enablePreview': true } });
  ({ page } = workbench);
  panel = new Panel(workbench);
});
afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));

const inExplorer = (name) => page.getByRole('treeitem', { name, exact: true });
const tab = (name) => page.locator('.tab', { hasText: name });
const status = () => workbench.status().innerText();

/** The titles of the tabs, group by group. */
const groups = () =>
  page
    .locator('.editor-group-container')
    .evaluateAll((all) =>
      all.map((group) =>
        [...group.querySelectorAll('.tab .monaco-icon-label-container')].map((name) => name.textContent),
      ),
    );
const panelTitles = async () => (await groups()).flat().filter((title) => title.includes('Tour'));

async function saveAs(name) {
  await workbench.runCommand('File: Save As...');
  await page.locator('.quick-input-widget', { hasText: 'Save As' }).locator('.monaco-list-row').first().waitFor();
  await workbench.quickInput().fill(join(workbench.folder, name));
  await workbench.quickInput().press('Enter');
  await tab(name).waitFor();
}

test('five examples are clicked in turn, and none covers the panel', async () => {
  await inExplorer('prism.cubic').click();
  await page.getByRole('button', { name: /^Compute Short Tour/ }).click();
  await panel.settled();
  await panel.$('#colouring').selectOption('components');
  const lengths = { petersen: 11, tutte: 47, heawood: 14, coxeter: 29, dodecahedron: 20 };
  for (const [name, length] of Object.entries(lengths)) {
    await panel.$('#fit').click();
    await tab('Tour of').and(page.locator('.editor-group-container.active .tab')).waitFor();
    await inExplorer(`${name}.cubic`).click();
    await panel.waitFor('#headline', `length ${length}`);
    await panel.settled();
    expect(await groups()).toEqual([[`${name}.cubic`], [`Tour of ${name}`]]);
    expect(await panel.text('#alert')).toBe('');
    expect(await panel.$('#reopen').isVisible()).toBe(false);
  }
  expect(await panel.$('#colouring').inputValue()).toBe('components');
  await workbench.screenshot('following-light');
});

test('it follows the cursor within a file', async () => {
  await inExplorer('pair.cubic').click();
  await panel.waitFor('#size', '4 vertices');
  await workbench.goTo(2, 3);
  await panel.waitFor('#size', '6 vertices');
});

test('with its text closed it solves, sees changes on disk, and reopens the text', async () => {
  await workbench.runCommand('View: Close Editor');
  await panel.$('#reopen').waitFor();
  await panel.$('#method').selectOption('momke-svensson');
  await panel.waitFor('#numbers', 'Mömke');
  await panel.settled();
  writeFileSync(join(workbench.folder, 'pair.cubic'), files['pair.cubic'].replace('[3]^6', '[4]^8'));
  await panel.waitFor('#size', '8 vertices');
  await panel.settled();
  await workbench.screenshot('following-closed');
  await panel.$('#reopen').click();
  await panel.$('#reopen').waitFor({ state: 'hidden' });
  await expect.poll(status).toContain('8 vertices');
  expect((await groups()).toSorted()).toEqual([['Tour of k33'], ['pair.cubic']]);
  await workbench.closeEditors();
});

test('in a diff it means the same side as the status bar', async () => {
  await inExplorer('old.cubic').click();
  await expect.poll(status).toContain('4 vertices');
  await workbench.runCommand('Cubic: Compute Short Tour');
  await panel.settled();
  await workbench.runCommand('File: Compare Active File With...');
  await workbench.quickInput().fill('new.cubic');
  await workbench.pick('new.cubic');
  await panel.waitFor('#size', '6 vertices');
  await panel.$('#fit').click();
  await tab('Tour of').and(page.locator('.editor-group-container.active .tab')).waitFor();
  await workbench.screenshot('following-diff');
  expect(await status()).toContain('6 vertices');
  await workbench.closeEditors();
});

test('a locked panel goes with Save As, of an untitled text and of a file', async () => {
  await workbench.runCommand('Cubic: New Graph…');
  await workbench.pick('Petersen graph');
  await expect.poll(status).toContain('10 vertices');
  // The last panel has left no locked group behind.
  expect(await groups()).toHaveLength(1);
  await workbench.runCommand('Cubic: Compute Short Tour');
  await panel.settled();
  await workbench.runCommand('Cubic: Lock Panel to Its Graph');
  for (const [name, n] of [
    ['first', 12],
    ['second', 14],
  ]) {
    await saveAs(`${name}.cubic`);
    await workbench.replaceText(`graph ${name} { lcf [${n / 2}]^${n} }`);
    await panel.waitFor('#size', `${n} vertices`);
    expect(await panel.$('#reopen').isVisible()).toBe(false);
  }
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => readFileSync(join(workbench.folder, 'second.cubic'), 'utf8')).toContain('graph second');
});

test('a locked panel lets a second open, both come back after a reload, and Export takes the focused one', async () => {
  await inExplorer('tutte.cubic').click();
  await expect.poll(status).toContain('46 vertices');
  await workbench.runCommand('Cubic: Compute Short Tour');
  await expect.poll(panelTitles).toEqual(['Tour of tutte', '[Locked] Tour of second']);
  const pages = () =>
    [0, 1].map((at) => page.locator('iframe.webview.ready').nth(at).contentFrame().frameLocator('#active-frame'));
  const bothDrawn = () => Promise.all(pages().map((each) => each.locator('#picture[data-drawn]').waitFor()));
  await bothDrawn();
  await workbench.setTheme('dark');
  // A page saves at most 200 ms after a change.
  for (const each of pages()) await each.locator('body').evaluate(() => new Promise((done) => setTimeout(done, 250)));
  await workbench.reload();
  await bothDrawn();
  await inExplorer('heawood.cubic').click();
  await expect.poll(panelTitles).toEqual(['Tour of heawood', '[Locked] Tour of second']);

  await tab('[Locked]').click();
  await workbench.screenshot('following-dark');
  await workbench.runCommand('Cubic: Export Picture…');
  await workbench.pick('SVG');
  await expect.poll(() => workbench.quickInput().inputValue()).toMatch(/second\.svg$/);
  await workbench.quickInput().press('Enter');
  await expect.poll(() => readFileSync(join(workbench.folder, 'second.svg'), 'utf8')).toContain('second');

  await page.getByRole('button', { name: /^Unlock Panel/ }).click();
  await expect.poll(panelTitles).toEqual(['[Locked] Tour of heawood', 'Tour of heawood']);
});
