import { join } from 'node:path';
import { repository, run } from './host/programs.mjs';

/** Packs what is in dist/ now into a .vsix at `path`. Everything is bundled, so no dependency goes in. */
export function packExtension(path) {
  const vsce = join(repository, 'node_modules/@vscode/vsce/vsce');
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  run(process.execPath, [vsce, 'package', ...flags, '--out', path], { cwd: repository });
  return path;
}
