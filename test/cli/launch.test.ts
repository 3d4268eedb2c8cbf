import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cubic, file, folder, PETERSEN } from './support';

/** The launcher alone, in a folder of its own, with this program to start. */
function launcher(name: string) {
  const home = join(folder, name);
  mkdirSync(home);
  cpSync('dist/cubic.js', join(home, 'cubic.js'));
  return {
    cache: join(home, 'cache'),
    install: (word: string) => writeFileSync(join(home, 'cubic-entry.js'), `console.log('${word}');`),
    run: () => spawnSync(process.execPath, [join(home, 'cubic.js')], { encoding: 'utf8' }),
  };
}

test('bytecode is kept once, and never outlives its source', () => {
  const { cache, install, run } = launcher('kept');
  install('old');
  run();
  const kept = join(cache, readdirSync(cache)[0], 'cubic-entry.js.bin');
  const { ino } = statSync(kept);
  expect(run().stdout).toBe('old\n');
  expect(statSync(kept).ino).toBe(ino);
  install('new');
  expect(run().stdout).toBe('new\n');
  writeFileSync(kept, readFileSync(kept).subarray(0, -40));
  expect(run()).toMatchObject({ status: 0, stdout: 'new\n' });
});

test('a cache that cannot be written is no error', () => {
  const { cache, install, run } = launcher('blocked');
  install('ran');
  writeFileSync(cache, '');
  expect(run()).toMatchObject({ status: 0, stdout: 'ran\n', stderr: '' });
});

test.each(['', '--json'])("a small graph's tour %s loads none of Node's slow modules", (flag) => {
  const spy = file(
    'loaded.cjs',
    `process.on('exit', () => fs.writeSync(2, process.moduleLoadList.join('\\n')));
    const fs = require('node:fs');`,
  );
  const { stderr } = cubic(`tour ${file('petersen.g6', PETERSEN)} ${flag}`, '', ['--require', `./${spy}`]);
  const loaded = stderr.split('\n').map((line) => line.replace('NativeModule ', ''));
  expect(loaded).toContain('fs');
  expect(
    loaded.filter((name) => ['child_process', 'net', 'perf_hooks', 'tty', 'worker_threads', 'zlib'].includes(name)),
  ).toEqual([]);
});
