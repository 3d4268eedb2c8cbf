// What a Unix shell and kernel do for a program, and on Windows the program must do itself.
import { readdirSync } from 'node:fs';
import { win32 } from 'node:path';

const RESERVED_NAME = /^(NUL|CON|CONOUT\$|PRN|AUX|COM[1-9]|LPT[1-9]):?$/i;
const DEVICE_PATH = /^[\\/]{2}\.[\\/](?![a-z]:[\\/])/i;
const WILDCARD = /[*?]/;

/** The path by which Node can open this device or named pipe of Windows. Given "NUL", it would make a file. */
export function windowsDevice(path: string, platform: string = process.platform): string | undefined {
  if (platform !== 'win32') return undefined;
  if (DEVICE_PATH.test(path)) return path;
  const name = RESERVED_NAME.exec(win32.basename(path))?.[1];
  return name && `\\\\.\\${name}`;
}

/** Nothing, unless it is a folder that can be read. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function matcherOf(pattern: string): RegExp {
  const escaped = pattern.replace(/[$()+.[\]^{|}]/g, '\\$&');
  const hidesDotFiles = pattern.startsWith('.') ? '' : '(?!\\.)';
  return new RegExp(`^${hidesDotFiles}${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'iu');
}

/** The files that `*` and `?` stand for, in order. A pattern that matches none stays, to be reported as missing. */
export function expandWildcards(pattern: string, platform: string = process.platform, list = namesIn): string[] {
  if (platform !== 'win32') return [pattern];
  const { root } = win32.parse(pattern);
  let paths = [root];
  let hasExpanded = false;
  for (const [, part, separator] of pattern.slice(root.length).matchAll(/([^\\/]+)([\\/]*)/g)) {
    hasExpanded ||= WILDCARD.test(part);
    const isLiteral = !hasExpanded || part === '.' || part === '..';
    const matcher = matcherOf(part);
    paths = paths.flatMap((folder) => {
      const names = isLiteral ? [part] : list(folder || '.').filter((name) => matcher.test(name));
      return names.sort().map((name) => folder + name + separator);
    });
  }
  return hasExpanded && paths.length > 0 ? paths : [pattern];
}
