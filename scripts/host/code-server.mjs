// Runs code-server on loopback, with all of its state in one folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installCodeServer } from './install-code-server.mjs';
import { run } from './programs.mjs';

const START_TIMEOUT_MS = 180_000;
const STOP_TIMEOUT_MS = 5_000;

/** No welcome pages, no chat and no calls home. */
const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.enableExperiments': false,
  'chat.disableAIFeatures': true,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'git.openRepositoryInParentFolders': 'never',
};

const settingsFile = (stateFolder) => join(stateFolder, 'data/User/settings.json');

/**
 * Starts a server and resolves once it listens. `settings` are written only into a new state folder.
 * Without a `password` anyone on this machine can use it. Port 0 takes any free port.
 */
export async function startCodeServer({ stateFolder, settings = {}, vsix, password, port = 0, flags = [], env = {} }) {
  const { node, entry } = installCodeServer();
  mkdirSync(join(stateFolder, 'data/User'), { recursive: true, mode: 0o700 });
  if (!existsSync(settingsFile(stateFolder))) {
    writeFileSync(settingsFile(stateFolder), JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  }
  const config = join(stateFolder, 'config.yaml');
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : 'auth: none\n', { mode: 0o600 });

  const folders = ['--user-data-dir', join(stateFolder, 'data'), '--extensions-dir', join(stateFolder, 'extensions')];
  const common = [entry, '--config', config, ...folders, '--disable-telemetry', '--disable-update-check'];
  const options = { env: { ...withoutOverrides(process.env), EXTENSIONS_GALLERY: '{}', ...env } };
  if (vsix) run(node, [...common, '--install-extension', vsix, '--force'], options);

  const serve = ['--bind-addr', `127.0.0.1:${port}`, '--disable-proxy', '--disable-getting-started-override', ...flags];
  // A process group of its own, so that stopping it also ends its extension hosts.
  const server = spawn(node, [...common, ...serve], { ...options, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  const killGroup = () => signalGroup(server, 'SIGKILL');
  process.once('exit', killGroup);
  const stop = async () => {
    signalGroup(server, 'SIGTERM');
    const impatience = setTimeout(killGroup, STOP_TIMEOUT_MS);
    await exited;
    clearTimeout(impatience);
    killGroup();
    process.off('exit', killGroup);
  };
  try {
    return { host: await addressOf(server), exited, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** These variables would outrank our port and password, or hand the command to a VS Code that is already running. */
function withoutOverrides(env) {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => !/^(PORT$|(HASHED_)?PASSWORD$|CODE_SERVER_|VSCODE_)/.test(name)),
  );
}

function signalGroup(child, signal) {
  try {
    process.kill(-child.pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    let isListening = false;
    const fail = (what) => reject(new Error(`code-server ${what}:\n${log}`));
    setTimeout(fail, START_TIMEOUT_MS, 'did not start in time').unref();
    server.once('close', () => fail('ended before it listened'));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        if (isListening) return;
        log += chunk;
        const address = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log);
        isListening = address !== null;
        if (isListening) resolve(address[1]);
      });
    }
  });
}

/**
 * The address of a window on `folder`. `payload` maps workbench options, such as openFile, to paths on this machine.
 */
export function workbenchUrl({ host }, folder, payload = {}) {
  const entries = Object.entries(payload).map(([option, path]) => [
    option,
    `vscode-remote://${host}${encodeURI(path)}`,
  ]);
  const query = entries.length > 0 ? { folder, payload: JSON.stringify(entries) } : { folder };
  return `http://${host}/?${new URLSearchParams(query)}`;
}
