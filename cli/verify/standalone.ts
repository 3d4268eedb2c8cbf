// The start of cubic-verify.mjs, as a program and as one of its own threads.
import { isatty } from 'node:tty';
import { parseArgs } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import { DEFAULT_MOST_STEPS } from '../../src-core/certificate';
import { EXIT, Failure } from '../failure';
import { verifyFiles } from './run';
import { serveVerdicts } from './thread';

const USAGE = 'Usage: node cubic-verify.mjs [--json] [--max-steps N] [FILE...]';

async function main(): Promise<number> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { json: { type: 'boolean' }, 'max-steps': { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) {
    console.log(USAGE);
    return EXIT.done;
  }
  const steps = values['max-steps'] ?? String(DEFAULT_MOST_STEPS);
  if (!/^0*[1-9]\d*$/.test(steps)) throw new Failure('--max-steps takes a whole number from 1 up.', EXIT.usage);
  if (positionals.length === 0 && isatty(0)) throw new Failure('Name a file of certificates.', EXIT.usage);
  const paths = positionals.length > 0 ? positionals : ['-'];
  return verifyFiles(paths, { json: values.json, maxSteps: Number(steps) }, new URL(import.meta.url));
}

function fail({ code, message, status }: NodeJS.ErrnoException & Partial<Failure>): number {
  const isUsage = status === EXIT.usage || code?.startsWith('ERR_PARSE_ARGS');
  if (message !== '') console.error(isUsage ? `${message}\n${USAGE}` : message);
  return isUsage ? EXIT.usage : EXIT.failed;
}

if (isMainThread) process.exitCode = await main().catch(fail);
else serveVerdicts();
