// Drives the packaged extension in the real workbench, through a browser, as a user would.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { startCodeServer, workbenchUrl } from '../../scripts/host/code-server.mjs';
import { repository } from '../../scripts/host/programs.mjs';
import { packExtension } from '../../scripts/vsix.mjs';

const WAIT_LIMIT_MS = 90_000;
const ATTEMPT_MS = 5_000;

const THEMES = {
  light: { name: 'Light Modern', cssClass: 'vs' },
  dark: { name: 'Dark Modern', cssClass: 'vs-dark' },
  'high-contrast': { name: 'Default High Contrast', cssClass: 'hc-black' },
  'high-contrast-light': { name: 'Default High Contrast Light', cssClass: 'hc-light' },
};

const WORKSPACE_SETTINGS = '.vscode/settings.json';

const STEADY_SETTINGS = {
  'files.exclude': { '.vscode': true },
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'window.autoDetectColorScheme': false,
  'window.autoDetectHighContrast': false,
  'workbench.editor.enablePreview': false,
  // A webview takes the focus a moment after it is shown, which would close the Command Palette.
  'workbench.quickOpen.closeOnFocusLost': false,
  'workbench.reduceMotion': 'on',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.commandPalette.experimental.enableNaturalLanguageSearch': false,
};

/** A scratch folder with a copy of the examples in it, and the options that keep a code-server inside that folder. */
export function createSandbox(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'cubic-')));
  const folder = join(root, 'examples');
  cpSync(join(repository, 'examples'), folder, { recursive: true });
  mkdirSync(join(folder, '.vscode'));
  for (const [name, content] of Object.entries({ [WORKSPACE_SETTINGS]: '{}', ...files })) {
    writeFileSync(join(folder, name), content);
  }
  const remove = () => rmSync(root, { recursive: true, maxRetries: 10 });
  return { root, folder, serverOptions: { stateFolder: root, env: { HOME: root } }, remove };
}

/**
 * Installs the .vsix named by CUBIC_VSIX, or else packs what is in dist/.
 * With `trusted: false` the window is in Restricted Mode.
 */
export async function openWorkbench({
  files,
  theme = 'light',
  settings,
  viewport,
  deviceScaleFactor,
  trusted = true,
} = {}) {
  const sandbox = createSandbox(files);
  const cleanUps = [sandbox.remove];
  const close = async () => {
    while (cleanUps.length > 0) {
      const cleanUp = cleanUps.pop();
      await cleanUp();
    }
  };
  try {
    const server = await startCodeServer({
      ...sandbox.serverOptions,
      vsix: process.env.CUBIC_VSIX ?? packExtension(join(sandbox.root, 'cubic.vsix')),
      settings: { ...STEADY_SETTINGS, 'workbench.colorTheme': THEMES[theme].name, ...settings },
      flags: trusted ? ['--disable-workspace-trust'] : [],
    });
    cleanUps.push(server.stop);
    const browser = await launchBrowser();
    cleanUps.push(() => browser.close());
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({
      viewport: viewport ?? { width: 1400, height: 900 },
      deviceScaleFactor,
      permissions,
    });
    page.setDefaultTimeout(WAIT_LIMIT_MS);
    await page.goto(workbenchUrl(server, sandbox.folder));
    const workbench = new Workbench(page, sandbox.folder, close);
    await workbench.ready();
    await workbench.themeApplied(theme);
    await workbench.extensionRegistered();
    return workbench;
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Polls for a state that cannot be watched, only asked for: a hover or a Command Palette that is open never updates.
 * It is not for clicks and keys. Those wait until their target is ready, and are sent once.
 */
async function askUntilAnswered(step) {
  const deadline = Date.now() + WAIT_LIMIT_MS;
  for (let timeout = ATTEMPT_MS; ; timeout *= 1.5) {
    try {
      return await step({ timeout });
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

class Workbench {
  constructor(page, folder, close) {
    this.page = page;
    this.folder = folder;
    this.close = close;
  }

  async ready() {
    await this.page.locator('.monaco-workbench .part.editor .editor-group-container').first().waitFor();
    await this.page.locator('.monaco-workbench .statusbar-item').first().waitFor();
  }

  async themeApplied(theme, wait) {
    await this.page.locator(`.monaco-workbench.${THEMES[theme].cssClass}`).waitFor(wait);
  }

  /** The text editor of the active group. */
  editor() {
    return this.page.locator('.editor-group-container.active .editor-instance .monaco-editor').first();
  }

  webview() {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** Cubic's item in the status bar. */
  status() {
    return this.page.locator('.statusbar-item[id="cubic.cubic.cubic.summary"]');
  }

  toast(text) {
    return this.page.locator('.notification-list-item', { hasText: text }).first();
  }

  quickInput() {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  #row(label) {
    const name = this.page.locator('.label-name').getByText(label, { exact: true });
    return this.page.locator('.quick-input-list .monaco-list-row', { has: name }).first();
  }

  /** Opens Quick Open on `query`. Clicking works wherever the focus is, which a key pressed in a webview may not. */
  async #quickOpen(query) {
    if (await this.quickInput().isVisible()) await this.#closeQuickInput();
    await this.page.locator('.command-center-center').click();
    await this.quickInput().fill(query);
  }

  async #closeQuickInput() {
    await this.quickInput().press('Escape');
    await this.quickInput().waitFor({ state: 'hidden' });
  }

  /** The palette lists the commands that apply when it opens, and an extension's may come to apply later. */
  #find(query, label) {
    return askUntilAnswered(async (wait) => {
      await this.#quickOpen(query);
      await this.#row(label).waitFor(wait);
    });
  }

  async #choose(query, label) {
    await this.#find(query, label);
    await this.pick(label);
  }

  /** The window works some seconds before its menus have any extension's commands. */
  async extensionRegistered() {
    await this.#find('>Cubic: New Graph…', 'Cubic: New Graph…');
    await this.#closeQuickInput();
  }

  /** `title` is the whole text of the row in the Command Palette. */
  async runCommand(title) {
    await this.#choose(`>${title}`, title);
  }

  /** Chooses a row of the quick pick that is open, or about to open. */
  async pick(label) {
    await this.#row(label).click();
  }

  /** Asks where the focus is, since the workbench learns only later that a webview has taken it. */
  async #focusFirstGroup() {
    const first = this.page.locator('.editor-group-container').first();
    const hasFocus = await first.evaluate((group) => group.matches('.active:focus-within'));
    if (hasFocus) return;
    await this.runCommand('View: Focus First Editor Group');
    await first.and(this.page.locator('.active')).waitFor();
  }

  /** Opens a file of the folder in the first editor group, and leaves the focus in its text. */
  async openFile(name) {
    const text = this.page.locator(`.editor-group-container.active .monaco-editor.focused[data-uri$="/${name}"]`);
    await this.#focusFirstGroup();
    if (await text.isVisible()) return;
    await this.#choose(join(this.folder, name), name);
    await text.waitFor();
  }

  /** Keys sent before this go elsewhere. */
  #textFocused() {
    return this.page.locator('.editor-instance .monaco-editor.focused:focus-within').waitFor();
  }

  /** Puts the cursor of the active editor at a place, counted from 1. */
  async goTo(line, column) {
    await this.#quickOpen(`:${line}:${column}`);
    const offer = new RegExp(`line ${line}\\b.*\\b${column}\\b`);
    await this.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: offer }).waitFor();
    await this.quickInput().press('Enter');
    await this.page.locator('.statusbar-item', { hasText: new RegExp(`Ln ${line}, Col ${column}\\b`) }).waitFor();
    await this.#textFocused();
  }

  /** The text of the hover at a place of the active editor, once it matches `pattern`. */
  hover(line, column, pattern) {
    return askUntilAnswered(async (wait) => {
      await this.goTo(line, column);
      const { x, y, height } = await this.editor().locator('.cursor').first().boundingBox(wait);
      await this.page.mouse.move(x + 4, y + height / 2, { steps: 3 });
      return this.page.locator('.monaco-hover:not(.hidden)', { hasText: pattern }).innerText(wait);
    });
  }

  /** Replaces the text of the first editor group in one edit. Pasting keeps auto-indent and auto-closing out of it. */
  async replaceText(text) {
    await this.#focusFirstGroup();
    await this.#textFocused();
    await this.setClipboard(text);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  setClipboard(text) {
    return this.page.evaluate((value) => navigator.clipboard.writeText(value), text);
  }

  /** A change written before the workbench has begun to watch the file goes unseen, and nothing shows that it has. */
  async setTheme(theme) {
    await askUntilAnswered(async (wait) => {
      this.changeSettings({ 'workbench.colorTheme': THEMES[theme].name });
      await this.themeApplied(theme, wait);
    });
  }

  /** Writes the workspace's settings: code-server does not notice a change to the user's. */
  changeSettings(changes) {
    const file = join(this.folder, WORKSPACE_SETTINGS);
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), ...changes }, null, 2));
  }

  async reload() {
    const loaded = this.page.waitForEvent('load', { timeout: 2 * WAIT_LIMIT_MS });
    await this.runCommand('Developer: Reload Window');
    await loaded;
    await this.ready();
  }

  /** Closes every editor and panel, dropping unsaved changes. */
  async closeEditors() {
    const tabs = this.page.locator('.editor-group-container .tab');
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      await tabs.first().click({ position: { x: 15, y: 15 } });
      await tabs.first().and(this.page.locator('.editor-group-container.active .tab.active')).waitFor();
      await this.runCommand('View: Revert and Close Editor');
      await tabs.nth(open - 1).waitFor({ state: 'detached' });
    }
  }

  /** For `afterEach`. */
  async screenshotIfFailed({ task }) {
    if (task.result?.state === 'fail') await this.screenshot(`failed-${task.name.replace(/\W+/g, '-')}`);
  }

  async screenshot(name) {
    const path = join(repository, 'test-results', `${name}.png`);
    mkdirSync(join(repository, 'test-results'), { recursive: true });
    await this.page.screenshot({ path });
    return path;
  }
}
