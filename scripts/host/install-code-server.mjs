// Gets code-server, the real VS Code workbench served to a browser, from npm alone.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cacheFolder, environmentOutsideNpm, findProgram, installDebianPackages, runWithRetries } from './programs.mjs';
import { withProgress } from './progress.mjs';

const CODE_SERVER_VERSION = '4.139.1';
/** code-server needs a newer Node than the project does, so it gets its own. */
const NODE_VERSION = '24.24.0';
const SYSTEM = `${process.platform}-${process.arch}`;
const NODE_PACKAGE = SYSTEM === 'darwin-arm64' ? `node-bin-${SYSTEM}` : `node-${SYSTEM}`;
const STAGING_PREFIX = 'unfinished-';
const DAY_IN_MS = 24 * 60 * 60 * 1000;

const installation = join(cacheFolder, `code-server-${CODE_SERVER_VERSION}`);
const pathsIn = (folder) => ({
  node: join(folder, 'node_modules', NODE_PACKAGE, 'bin/node'),
  entry: join(folder, 'node_modules/code-server/out/node/entry.js'),
});
const isInstalled = () => Object.values(pathsIn(installation)).every((path) => existsSync(path));

/** Returns the paths of code-server's entry script and of the Node that runs it. */
export function installCodeServer() {
  if (isInstalled()) return pathsIn(installation);
  if (process.platform === 'win32') {
    throw new Error('code-server does not run on Windows. Install VS Code, or use WSL.');
  }
  requireCompiler();
  console.error(`Installing code-server ${CODE_SERVER_VERSION} into ${installation} (once; a few minutes, 800 MB)…`);
  mkdirSync(cacheFolder, { recursive: true });
  removeAbandonedInstalls();

  // The folder gets its real name last, so an interrupted install is never taken for a finished one.
  const staging = mkdtempSync(join(cacheFolder, STAGING_PREFIX));
  try {
    installInto(staging);
    if (!isInstalled()) {
      rmSync(installation, { recursive: true, force: true });
      renameSync(staging, installation);
    }
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return pathsIn(installation);
}

function requireCompiler() {
  if (findProgram('make') && findProgram('c++') && findProgram('python3')) return;
  if (installDebianPackages('make', 'g++', 'python3')) return;
  throw new Error('code-server builds two native modules. Install make, a C++ compiler and Python 3, then try again.');
}

function removeAbandonedInstalls() {
  for (const name of readdirSync(cacheFolder).filter((entry) => entry.startsWith(STAGING_PREFIX))) {
    const folder = join(cacheFolder, name);
    if (Date.now() - statSync(folder).mtimeMs > DAY_IN_MS) rmSync(folder, { recursive: true, force: true });
  }
}

/** code-server's own install script downloads binaries, so this takes only the steps of it that the workbench needs. */
function installInto(folder) {
  const nodeFolder = join(folder, 'node_modules', NODE_PACKAGE);
  const workbench = join(folder, 'node_modules/code-server/lib/vscode');
  const env = {
    ...environmentOutsideNpm(),
    PATH: join(nodeFolder, 'bin') + delimiter + process.env.PATH,
    npm_config_nodedir: nodeFolder,
  };
  const npm = (cwd, ...args) => runWithRetries('npm', args, { cwd, env });
  const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

  writeFileSync(join(folder, 'package.json'), '{"private":true}');
  const packages = [`code-server@${CODE_SERVER_VERSION}`, `${NODE_PACKAGE}@${NODE_VERSION}`];
  const nativeModules = ['@vscode/spdlog', '@vscode/native-watchdog'];
  withProgress('  1/4 Downloading code-server and its Node', () =>
    npm(folder, ...install, '--save-exact', ...packages),
  );
  withProgress("  2/4 Downloading the workbench's packages", () => npm(workbench, ...install));
  withProgress('  3/4 Compiling two native modules', () => npm(workbench, 'rebuild', ...nativeModules));
  withProgress("  4/4 Downloading the built-in extensions' packages", () =>
    npm(join(workbench, 'extensions'), ...install),
  );
}
