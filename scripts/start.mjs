// npm start -- [--browser] [--port N]: opens the examples in desktop VS Code, or else in code-server.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startCodeServer, workbenchUrl } from './host/code-server.mjs';
import { findLauncher } from './host/desktop.mjs';
import { installCodeServer } from './host/install-code-server.mjs';
import { cacheFolder, environmentOutsideNpm, repository, scriptCommand } from './host/programs.mjs';
import { withProgress } from './host/progress.mjs';
import { packExtension } from './vsix.mjs';

const examples = join(repository, 'examples');
const firstFile = join(examples, 'petersen.cubic');

const SETTINGS = {
  // Trying things out should not change the checkout.
  'files.autoSave': 'off',
  // Cubic works in Restricted Mode, so there is nothing to ask.
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** Says whether a window opened. */
function openOnDesktop() {
  const launcher = findLauncher();
  if (!launcher) return false;
  const words = [launcher, '--new-window', `--extensionDevelopmentPath=${repository}`, examples, firstFile];
  const { program, args, shell } = scriptCommand(words);
  const opened = spawnSync(program, args, { shell, stdio: 'inherit', env: environmentOutsideNpm() }).status === 0;
  console.log(
    opened ? 'Opened the examples in VS Code.' : `${launcher} did not start, so Cubic will run in a browser.`,
  );
  return opened;
}

async function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`--port takes a number up to 65535, not "${port}".`);
  const stateFolder = process.env.CUBIC_STATE ?? join(cacheFolder, 'workbench');
  mkdirSync(stateFolder, { recursive: true, mode: 0o700 });
  const password = randomBytes(12).toString('hex');
  // Leaving through `exit` also ends the server.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());
  installCodeServer();
  const vsix = withProgress('Packing the extension', () => packExtension(join(stateFolder, 'cubic.vsix')));
  console.error('Installing it in code-server, and starting that…');
  const server = await startCodeServer({ stateFolder, settings: SETTINGS, vsix, password, port });
  const address = workbenchUrl(server, examples, { openFile: firstFile });
  console.log(
    `\nCubic is running in code-server, for this machine only. Ctrl-C stops it.\n\n` +
      `  Open:     ${address}\n  Password: ${password}\n`,
  );
  await server.exited;
  throw new Error(`code-server ended by itself. Its logs are in ${join(stateFolder, 'data/logs')}.`);
}

try {
  const { values } = parseArgs({ options: { browser: { type: 'boolean' }, port: { type: 'string' } } });
  if (values.browser || values.port || !openOnDesktop()) await serve(values.port ?? '0');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
