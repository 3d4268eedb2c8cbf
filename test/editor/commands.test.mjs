// Getting graphs in and out. The window is in Restricted Mode throughout, where all of it must work.
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { openWorkbench } from './workbench.mjs';

const [K4, PETERSEN] = ['C~\n', 'IheA@GUAo\n'];

const files = {
  'a-few.g6': K4 + PETERSEN,
  'census.g6': K4.repeat(10_500) + PETERSEN,
  'a-long-one.g6.gz': gzipSync(Buffer.alloc(300_000_000, K4)),
  'arrows.dot': 'digraph {\n  a -> b\n}\n',
  'header.s6': ':~~~~~~~~\n',
  'bomb.csv.gz': gzipSync(Buffer.alloc(80 * 2 ** 20, '1,2\n')),
  '[click](command:cubic.newGraph).hcp': 'TYPE : HCP\nDIMENSION : 4\n',
};

let workbench, page;

beforeAll(async () => {
  workbench = await openWorkbench({
    files,
    trusted: false,
    settings: { 'security.workspace.trust.startupPrompt': 'never' },
  });
  ({ page } = workbench);
});
afterAll(() => workbench?.close());
afterEach((context) => workbench.screenshotIfFailed(context));
beforeEach(async () => {
  const toasts = page.locator('.notification-list-item');
  if ((await toasts.count()) > 0) await workbench.runCommand('Notifications: Clear All Notifications');
  await expect.poll(() => toasts.count()).toBe(0);
  await workbench.closeEditors();
});

const status = () => workbench.status().innerText();

async function answer(prompt, text) {
  await page.locator('.quick-input-widget', { hasText: prompt }).waitFor();
  await workbench.quickInput().fill(text);
  await workbench.quickInput().press('Enter');
}

async function importFromExplorer(name) {
  const item = page.getByRole('menuitem', { name: 'Import Graph…' });
  await page.getByRole('treeitem', { name, exact: true }).click({ button: 'right' });
  // A menu ignores the mouse button in its first moments, but never a key.
  await item.hover();
  await item.and(page.locator(':focus')).waitFor();
  await page.keyboard.press('Enter');
  await item.waitFor({ state: 'hidden' });
}

it('makes a new graph and solves it, untitled and untrusted', async () => {
  await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
  await workbench.runCommand('Cubic: New Graph…');
  await page.locator('.quick-input-list', { hasText: 'Well-known graphs' }).waitFor();
  await workbench.screenshot('new-graph');
  const offered = Number(await page.locator('.quick-input-list .monaco-list-row').first().getAttribute('aria-setsize'));
  expect(offered, 'every example, and a random graph').toBe(readdirSync('examples').length + 1);
  await workbench.pick('Tutte graph');
  await expect.poll(status).toContain('46 vertices');
  await workbench.runCommand('Cubic: Compute Short Tour');
  await workbench.webview().locator('#picture[data-drawn]').waitFor();
  await expect.poll(status).toContain('tour 47, optimal');
});

it('makes a random graph of an even size', async () => {
  await workbench.runCommand('Cubic: New Graph…');
  await page.locator('.quick-input-list', { hasText: 'Well-known graphs' }).waitFor();
  await workbench.quickInput().fill('random');
  await workbench.pick('Random cubic graph…');
  await answer('How many vertices?', '31');
  await answer('Enter an even number', '32');
  await expect.poll(status).toContain('32 vertices');
});

it("imports one of a file's graphs from the Explorer, and copies it as graph6", async () => {
  await importFromExplorer('a-few.g6');
  await page.locator('.quick-input-list', { hasText: 'All 2 graphs' }).waitFor();
  await workbench.screenshot('import-picker');
  await workbench.pick('a-few #2');
  await expect.poll(status).toContain('10 vertices');
  await workbench.runCommand('Cubic: Copy as graph6');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(PETERSEN.trim());
});

it('imports a graph from far into a census, through the file dialog', async () => {
  await workbench.runCommand('Cubic: Import Graph…');
  await page.locator('.quick-input-list', { hasText: 'a-few.g6' }).waitFor();
  await workbench.pick('census.g6');
  await workbench.pick('A graph by its number…');
  await answer('counted from 1', '10501');
  await expect.poll(status).toContain('10 vertices');
});

it('cancels a long import', async () => {
  await importFromExplorer('a-long-one.g6.gz');
  await workbench.pick('A graph by its number…');
  await answer('counted from 1', '100000000');
  const progress = workbench.toast('Reading graphs…');
  await progress.getByRole('button', { name: 'Cancel' }).click();
  await progress.waitFor({ state: 'hidden' });
  expect(await page.locator('.notification-list-item, .editor-group-container .tab').count()).toBe(0);
});

it('pastes a graph', async () => {
  await workbench.setClipboard('{0: [1, 2, 3], 1: [2, 3], 2: [3]}');
  await workbench.runCommand('Cubic: Paste Graph');
  await expect.poll(status).toContain('4 vertices · 3-connected');
});

it('offers sparse6 for a graph too large for graph6', async () => {
  await workbench.openFile('prism.cubic');
  await workbench.replaceText('lcf [5, -5]^3000');
  await expect.poll(status).toContain('6,000 vertices');
  await workbench.runCommand('Cubic: Copy as graph6');
  await workbench.toast('too large').getByRole('button', { name: 'Copy as sparse6' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^:~/);
});

it.each([
  ['arrows.dot', /Line \d.*directed/],
  ['header.s6', /limit of 2,000,000 vertices/],
  ['bomb.csv.gz', /limit of 64 MB/],
])('refuses %s, and says why', async (name, cause) => {
  await importFromExplorer(name);
  expect(await workbench.toast(`Cannot read ${name}`).innerText()).toMatch(cause);
});

it('offers to read a directed graph as undirected', async () => {
  await importFromExplorer('arrows.dot');
  await workbench.toast('Cannot read arrows.dot').getByRole('button', { name: 'Read as undirected' }).click();
  await expect.poll(() => page.getByText(/Directions\sare\signored/).count()).toBeGreaterThan(0);
});

it("keeps a file's name as text in a message", async () => {
  await importFromExplorer('[click](command:cubic.newGraph).hcp');
  const message = workbench.toast('Cannot read').locator('.notification-list-item-message');
  expect(await message.innerText()).toContain('command:cubic.newGraph');
  expect(await message.locator('a').count()).toBe(0);
});
