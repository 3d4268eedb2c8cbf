import { fstatSync } from 'node:fs';
import { createRequire } from 'node:module';

/** As `isatty`, whose module loads Node's streams and sockets. Files and pipes are told apart without it. */
export function isTerminal(descriptor: number): boolean {
  if (process.platform !== 'win32' && !fstatSync(descriptor).isCharacterDevice()) return false;
  const tty = createRequire(__filename)('node:tty') as { isatty(descriptor: number): boolean };
  return tty.isatty(descriptor);
}
