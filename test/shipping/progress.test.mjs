import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it('shows progress while a step blocks, and says how it ended', () => {
  const script = `
    import { withProgress } from './scripts/host/progress.mjs';
    withProgress('Waiting', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000), 20);
    withProgress('Breaking', () => JSON.parse(''));`;
  const { stderr, status } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect(stderr).toMatch(/^Waiting \.+ done \(\d+ s\)\n\.?Breaking \.* failed/);
  expect(status).toBe(1);
});
