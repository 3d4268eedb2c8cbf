// node test/contract/record.mjs CHECKOUT: adds what a built checkout of a release offers to the record. It removes
// nothing.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASED, SURFACES } from './surface.mjs';

for (const [name, describe] of Object.entries(SURFACES)) {
  const path = join(RELEASED, `${name}.txt`);
  const earlier = existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : [];
  const lines = new Set([...earlier, ...(await describe(process.argv[2] ?? '.'))]);
  writeFileSync(path, `${[...lines].sort().join('\n')}\n`);
}
