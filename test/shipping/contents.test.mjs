import { listFiles, PackageManager } from '@vscode/vsce';
import { strFromU8, unzipSync } from 'fflate';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { devDependencies, scripts } from '../../package.json';
import { run } from '../../scripts/host/programs.mjs';
import { packExtension } from '../../scripts/vsix.mjs';

describe('the .vsix', () => {
  it('is under 2 MB, and its page links only to the web', () => {
    const scratch = mkdtempSync(join(tmpdir(), 'cubic-vsix-'));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    const vsix = packExtension(join(scratch, 'cubic.vsix'));
    expect(statSync(vsix).size).toBeLessThan(2_000_000);
    const files = unzipSync(readFileSync(vsix));
    expect(Object.keys(files).filter((file) => /readme/i.test(file))).toEqual(['extension/readme.md']);
    const page = strFromU8(files['extension/readme.md']);
    const addresses = page.match(/(?<=\]\(|(?:src|href)=")[^)"]+/g);
    expect(addresses).toContain('https://arxiv.org/abs/1310.1896');
    expect(addresses.filter((address) => !address.startsWith('https://'))).toEqual([]);
    expect(page).not.toContain('npm start');
    const [, image] = /!\[.*\]\((.*)\)/.exec(strFromU8(files['extension/media/walkthrough/write.md']));
    expect(Object.keys(files)).toContain(`extension/media/walkthrough/${image}`);
  });

  it('holds only what it needs', async () => {
    const files = await listFiles({ packageManager: PackageManager.None });
    expect(files.filter((file) => !/^(examples|syntaxes|media\/walkthrough)\//.test(file)).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist/THIRD-PARTY-NOTICES.txt',
      'dist/collection-solver.js',
      'dist/collection-table.js',
      'dist/cubic-glpk-js-node.js',
      'dist/extension.js',
      'dist/import-worker.js',
      'dist/layout-worker.js',
      'dist/search-helper.js',
      'dist/server-worker.js',
      'dist/server.js',
      'dist/table.css',
      'dist/table.js',
      'dist/webview.css',
      'dist/webview.js',
      'media/file.svg',
      'media/icon.png',
      'package.json',
    ]);
  });

  it('credits the packages inside it', () => {
    const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
    for (const name of ['chevrotain', 'glpk.js', 'vscode-jsonrpc', 'vscode-languageclient']) {
      expect(notices).toContain(`\n${name} `);
    }
    expect(notices).toContain('GNU GENERAL PUBLIC LICENSE');
  });
});

describe('the dependencies', () => {
  it('are all used', () => {
    const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.ts', '*.mjs'])
      .trim()
      .split('\n');
    const code = files
      .filter((file) => existsSync(file))
      .map((file) => readFileSync(file, 'utf8'))
      .join('\n');
    const imported = new Set(code.match(/(?<=(?:from |import\()')(?:@[\w.-]+\/)?[\w.-]+/g));
    const used = new Set([...imported, ...Object.values(scripts).flatMap((script) => script.split(' '))]);
    expect(Object.keys(devDependencies).filter((name) => !used.has(name.replace('@types/', '')))).toEqual([]);
  });

  it('are locked without the address of any registry', () => {
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    expect(packages[''].devDependencies).toEqual(devDependencies);
    expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
  });
});
