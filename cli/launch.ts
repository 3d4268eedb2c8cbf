#!/usr/bin/env node
// Starts the command, or one of its workers: NAME.js runs NAME-entry.js.
//
// Compiling takes longer than solving a small graph, so V8's bytecode for each file is kept in cache/ beside this one.
// Where that cannot be written, each run compiles what it loads.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

const CACHE = join(__dirname, 'cache', `${process.version}-${process.platform}-${process.arch}`);

const modules = new Map<string, { exports: unknown }>();
const compiled: { name: string; source: Buffer; script: Script }[] = [];
let isCacheWhole = true;

/** V8 tells sources apart only by their length, so a cache file starts with the source that it was made from. */
function bytecodeOf(name: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(join(CACHE, `${name}.bin`));
    return source.equals(kept.subarray(0, source.length)) ? kept.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}

function load(path: string): unknown {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  if (!path.startsWith('./')) return require(path);
  const loaded = modules.get(path);
  if (loaded) return loaded.exports;
  const name = basename(path);
  const filename = join(__dirname, name);
  const source = readFileSync(filename);
  const cachedData = bytecodeOf(name, source);
  const wrapped = `(function (module, exports, require, __filename, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename, cachedData });
  compiled.push({ name, source, script });
  if (!cachedData || script.cachedDataRejected) isCacheWhole = false;
  const module = { exports: {} };
  modules.set(path, module);
  script.runInThisContext()(module, module.exports, load, filename, __dirname);
  return module.exports;
}

/** Bytecode holds only the functions called so far, so a run that needs a new file renews all that it loaded. */
function keepBytecode(): void {
  if (isCacheWhole) return;
  // Another run must never read half a file.
  const temporary = join(CACHE, `${process.pid}.tmp`);
  try {
    mkdirSync(CACHE, { recursive: true });
    try {
      for (const { name, source, script } of compiled) {
        writeFileSync(temporary, Buffer.concat([source, script.createCachedData()]), { flag: 'wx' });
        renameSync(temporary, join(CACHE, `${name}.bin`));
      }
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The cache only saves time.
  }
}

const launcher = basename(__filename, '.js');
if (launcher === 'cubic') process.on('exit', keepBytecode);
load(`./${launcher}-entry.js`);
