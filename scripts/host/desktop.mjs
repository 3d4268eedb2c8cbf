// Finds a desktop VS Code that can show a window here.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findPrograms, isExecutable } from './programs.mjs';

const MAC_LAUNCHER = '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';
const NAMES = ['code', 'code-insiders', 'codium'];

/** From the launcher's folder to the Electron program. */
const PROGRAMS = {
  win32: ['../Code.exe', '../Code - Insiders.exe', '../VSCodium.exe'],
  darwin: ['../../../MacOS/Code', '../../../MacOS/Electron'],
  linux: NAMES.map((name) => `../${name}`),
};

function programBehind(launcher, platform) {
  const folder = dirname(realpathSync(launcher));
  return (PROGRAMS[platform] ?? PROGRAMS.linux).map((path) => join(folder, path)).find(isExecutable);
}

/** The `code` command, which opens a window and returns. */
export function findLauncher({ platform, env } = process) {
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) return undefined;
  const names = NAMES.map((name) => (platform === 'win32' ? `${name}.cmd` : name));
  // In a remote terminal, `code` only passes files to the window at the other end.
  const isRemote = (launcher) => launcher.includes('remote-cli');
  // WSL has Windows' programs on its PATH, and they do not understand its paths.
  const isForeign = (launcher) => platform !== 'win32' && programBehind(launcher, 'win32');
  const launcher = findPrograms(names, env.PATH).find((each) => !isRemote(each) && !isForeign(each));
  return launcher ?? (platform === 'darwin' && existsSync(MAC_LAUNCHER) ? MAC_LAUNCHER : undefined);
}

/** The program behind the launcher. Tests start it directly, to get its exit status. */
export function findElectron(system = process) {
  const launcher = findLauncher(system);
  return launcher && programBehind(launcher, system.platform);
}
