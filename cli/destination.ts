// What the path after -o stands for.
import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { windowsDevice } from './windows';

export type Destination =
  | { readonly kind: 'descriptor'; readonly descriptor: number }
  /** A device, a named pipe or another process's descriptor: written to, and never replaced. */
  | { readonly kind: 'device'; readonly path: string }
  /** An ordinary file, which need not exist yet. Its path is no link. */
  | { readonly kind: 'file'; readonly path: string };

/** Linux keeps descriptors in /proc, macOS and the BSDs in /dev. */
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Follows links one at a time: /dev/stdout leads through a descriptor to a file that is not ours to replace. */
export function destinationOf(given: string): Destination {
  if (given === '-') return { kind: 'descriptor', descriptor: 1 };
  const device = windowsDevice(given);
  if (device) return { kind: 'device', path: device };
  // This also refuses a loop of links.
  const existing = statSync(given, { throwIfNoEntry: false });
  for (let path = given; ;) {
    // Only a folder's name ends so, and opening it gives the system's own reason.
    if (path === '' || path.endsWith('/') || path.endsWith(sep)) return { kind: 'device', path };
    const folder = process.platform === 'win32' ? realpathSync(dirname(path)) : realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    const [, owner = process.pid, descriptor] = DESCRIPTOR.exec(path) ?? [];
    if (descriptor && Number(owner) === process.pid) return { kind: 'descriptor', descriptor: Number(descriptor) };
    if (descriptor) return { kind: 'device', path };
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      return { kind: existing && !existing.isFile() ? 'device' : 'file', path };
    }
    const target = readlinkSync(path);
    path = isAbsolute(target) ? target : folder + sep + target;
  }
}
