import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extensionPage } from './extension-page.mjs';
import { repository, run } from './host/programs.mjs';

const PAGE = 'dist/extension-page.md';

/** Another packing may be reading it, so it is replaced in one step. */
function writePage() {
  const draft = join(repository, `${PAGE}.${process.pid}`);
  writeFileSync(draft, extensionPage(readFileSync(join(repository, 'README.md'), 'utf8')));
  renameSync(draft, join(repository, PAGE));
}

/** Packs what is in dist/ now into a .vsix at `path`. Everything is bundled, so no dependency goes in. */
export function packExtension(path) {
  const vsce = join(repository, 'node_modules/@vscode/vsce/vsce');
  writePage();
  // vsce refuses a page with a relative link or image.
  const flags = ['--no-dependencies', '--allow-missing-repository', '--readme-path', PAGE];
  run(process.execPath, [vsce, 'package', ...flags, '--out', path], { cwd: repository });
  return path;
}
