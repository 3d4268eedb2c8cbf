// released/ records what has been released. Lines are added to it, and never taken away.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readSavedState } from '../../src-core/protocol';
import savedState from './released/panel-state-1.json';
import { RELEASED, SURFACES } from './surface.mjs';

describe('what was released is still there', () => {
  it.each(Object.keys(SURFACES))('%s', async (name) => {
    const promised = readFileSync(join(RELEASED, `${name}.txt`), 'utf8')
      .trim()
      .split(/\r?\n/);
    const offered = new Set(await SURFACES[name]('.'));
    expect(promised.filter((line) => !offered.has(line))).toEqual([]);
  });

  it("the panel's saved state, whole", () => {
    expect(readSavedState(savedState)).toMatchObject({ ...savedState, version: expect.any(Number) });
  });
});
