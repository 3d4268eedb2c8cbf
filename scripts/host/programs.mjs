// Finding and running the other programs that the scripts need.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** Large downloads live outside the checkout, so that every clone shares them. */
export const cacheFolder =
  process.env.CUBIC_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'cubic');

export function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Every place on a PATH where one of these programs is. */
export function findPrograms(names, path = process.env.PATH ?? '') {
  const folders = path.split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(isExecutable);
}

/** The path of the first of these programs that is on PATH. */
export const findProgram = (...names) => findPrograms(names)[0];

/** The command for one of nauty's programs. Debian prefixes their names; Homebrew and a build from source do not. */
export const nautyProgram = (name, path) => findPrograms([`nauty-${name}`, name], path)[0] ?? `nauty-${name}`;

/** What to give `spawn`. Windows starts a .cmd file only through its shell, which takes one line. */
export function scriptCommand([program, ...args], platform = process.platform) {
  if (platform !== 'win32') return { program, args, shell: false };
  // Backslashes before the closing quote would escape it, unless they are doubled.
  const quoted = (word) => `"${word.replace(/\\+$/, '$&$&')}"`;
  return { program: [program, ...args].map(quoted).join(' '), args: [], shell: true };
}

/** Runs a program to its end and returns its standard output. A failure's message holds all that it printed. */
export function run(program, args, options = {}) {
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (result.status === 0) return result.stdout;
  const cause = result.error?.message ?? `ended with ${result.signal ?? `status ${result.status}`}`;
  throw new Error(`${[program, ...args].join(' ')}: ${cause}\n${result.stdout ?? ''}${result.stderr ?? ''}`);
}

/** For steps that use the network, where one failure says little. */
export function runWithRetries(program, args, options) {
  for (let triesLeft = 2; triesLeft > 0; triesLeft--) {
    try {
      return run(program, args, options);
    } catch (error) {
      console.error(`${error.message}\nTrying again.`);
    }
  }
  return run(program, args, options);
}

/**
 * The environment, less what `npm run` added about this package, which would steer an npm started in another folder.
 */
export function environmentOutsideNpm() {
  const aboutThisPackage = /^npm_(package_|lifecycle_|command$|config_(local_prefix|allow_scripts)$)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !aboutThisPackage.test(name)));
}

/** Installs Debian packages where that needs no password. Says whether it could. */
export function installDebianPackages(...packages) {
  if (process.getuid?.() !== 0 || !findProgram('apt-get')) return false;
  console.error(`Installing ${packages.join(', ')} with apt-get…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  runWithRetries('apt-get', ['update'], options);
  runWithRetries(
    'apt-get',
    ['-o', 'DPkg::Lock::Timeout=300', 'install', '--yes', '--no-install-recommends', ...packages],
    options,
  );
  return true;
}
