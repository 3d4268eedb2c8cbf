// Finds a desktop VS Code that can show a window here.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, isExecutable } from './programs.mjs';

const MAC_LAUNCHER = '/Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';
const NAMES = ['code', 'code-insiders', 'codium'];

/** From the launcher's folder to the Electron program, on Linux, Windows and macOS. */
const PROGRAMS = [
  ...NAMES.map((name) => `../${name}`),
  '../Code.exe',
  '../../../MacOS/Code',
  '../../../MacOS/Electron',
];

const hasScreen = () => process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** The `code` command, which opens a window and returns. */
export function findLauncher() {
  if (!hasScreen()) return undefined;
  const launcher = findProgram(...NAMES.map((name) => (process.platform === 'win32' ? `${name}.cmd` : name)));
  // In a remote terminal, `code` only passes files to the window at the other end.
  if (launcher && !launcher.includes('remote-cli')) return launcher;
  return existsSync(MAC_LAUNCHER) ? MAC_LAUNCHER : undefined;
}

/** The program behind the launcher. Tests start it directly, to get its exit status. */
export function findElectron() {
  const launcher = findLauncher();
  return launcher && PROGRAMS.map((path) => join(dirname(realpathSync(launcher)), path)).find(isExecutable);
}
