// Runs the mocha suite of suite/ inside an extension host: desktop VS Code's if there is one, otherwise code-server's.
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { startCodeServer, workbenchUrl } from '../../scripts/host/code-server.mjs';
import { findElectron } from '../../scripts/host/desktop.mjs';
import { cacheFolder, repository } from '../../scripts/host/programs.mjs';
import { createSandbox } from './workbench.mjs';

const SUITE_TIMEOUT_MS = 15 * 60_000;

/** Inside the repository, so that it finds mocha. */
const extensionTestsPath = join(repository, 'test-results/suite.cjs');

/** CUBIC_VSCODE is the path of a VS Code program, a version to download ("stable", "1.91.0"), or "code-server". */
function chooseDesktop() {
  const choice =
    process.env.CUBIC_VSCODE ?? findElectron() ?? (process.platform === 'win32' ? 'stable' : 'code-server');
  if (choice === 'code-server') return undefined;
  return /[\\/]/.test(choice)
    ? { vscodeExecutablePath: choice }
    : { version: choice, cachePath: join(cacheFolder, 'vscode') };
}

async function runOnDesktop(desktop, { root, folder }, extensionTestsEnv) {
  const launchArgs = [folder, `--user-data-dir=${join(root, 'data')}`, `--extensions-dir=${join(root, 'extensions')}`];
  await runTests({
    ...desktop,
    extensionDevelopmentPath: repository,
    extensionTestsPath,
    extensionTestsEnv,
    launchArgs,
  });
}

async function runInCodeServer({ folder, serverOptions }, env) {
  const flags = ['--disable-workspace-trust', '--vscode-option', 'enable-smoke-test-driver'];
  const server = await startCodeServer({ ...serverOptions, env: { ...serverOptions.env, ...env }, flags });
  const log = [];
  let browser;
  try {
    browser = await launchBrowser();
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.exposeFunction('codeAutomationLog', (_, args) => log.push(args.join(' ')));
    await page.addInitScript(() => {
      window.codeAutomationExit = (status) => {
        window.suiteEnd = { status };
      };
    });
    await page.goto(workbenchUrl(server, folder, { extensionDevelopmentPath: repository, extensionTestsPath }), {
      timeout: SUITE_TIMEOUT_MS,
    });
    const end = await page.waitForFunction(() => window.suiteEnd, undefined, {
      polling: 200,
      timeout: SUITE_TIMEOUT_MS,
    });
    const { status } = await end.jsonValue();
    if (status !== 0) throw new Error(`The extension host ended with status ${status}:\n${log.join('\n')}`);
  } finally {
    await browser?.close();
    await server.stop();
  }
}

/** Returns the numbers of tests that passed and failed. */
export async function runEditorSuite(print = console.log) {
  const entryPoints = [join(repository, 'test/editor/suite/index.ts')];
  await build({
    entryPoints,
    outfile: extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  const sandbox = createSandbox();
  const report = join(sandbox.root, 'report.json');
  try {
    const desktop = chooseDesktop();
    const env = { CUBIC_SUITE_REPORT: report };
    if (desktop) await runOnDesktop(desktop, sandbox, env);
    else await runInCodeServer(sandbox, env);
    if (!existsSync(report)) throw new Error('The editor suite ended without a report.');
    const tests = JSON.parse(readFileSync(report, 'utf8'));
    for (const { title, failure } of tests) print(failure ? ` ✗ ${title}\n${failure}` : ` ✓ ${title}`);
    const failed = tests.filter(({ failure }) => failure).length;
    return { passed: tests.length - failed, failed };
  } finally {
    sandbox.remove();
  }
}
