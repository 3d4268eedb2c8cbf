// npm run bench -- [PART...] [--lkh PROGRAM]. Prints Markdown tables.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';

const PARTS = [
  'start',
  'search',
  'census',
  'large',
  'limit',
  'hard',
  'certificates',
  'paper',
  'five-fourths',
  'server',
  'panel',
  'collection',
];
const { values, positionals } = parseArgs({ allowPositionals: true, options: { lkh: { type: 'string' } } });
const unknown = positionals.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores, ${cpus()[0].model}`);
for (const part of positionals.length > 0 ? positionals : PARTS) await (await import(`./${part}.mjs`)).default(values);
