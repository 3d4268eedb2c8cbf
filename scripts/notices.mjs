import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '='.repeat(80);

/** The licence of every package that has code in these esbuild bundles. */
export function thirdPartyNotices(metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.entries(output.inputs));
  const files = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
  const folders = new Set(files.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const opening = 'Cubic is licensed under GPL-3.0-or-later. It includes these packages, each under its own licence.';
  return `${opening}\n\n${notices.join('\n')}`;
}

function noticeOf(folder) {
  const { name, version, license, author, homepage, repository } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it cannot be shipped.`);
  const text =
    texts.join('\n\n') ||
    `By ${author?.name ?? author}. The package names the ${license} licence, and holds no copy of its text.`;
  const source = repository?.url ?? repository ?? homepage;
  return `${RULE}\n${name} ${version} (${license})\nSource: ${source}\n${RULE}\n\n${text}\n`;
}
