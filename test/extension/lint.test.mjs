import { ESLint } from 'eslint';
import { describe, expect, it } from 'vitest';

const eslint = new ESLint();
async function rulesBroken(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the layers', () => {
  it.each([
    ['src-core/graph/new.ts', "import 'fs';"],
    ['src-core/formats/input/new.ts', "await import('node:fs');"],
    ['src-core/new.ts', "export * from 'node:path';"],
    ['src-core/new-folder/new.ts', "import 'chevrotain';"],
    ['src-core/search/local/new.ts', "import '../../drawing';"],
    ['src-core/search/new.ts', "import '../graph/tour';"],
    ['src-core/analysis/new.ts', "export type { Trace } from '../paper';"],
    ['src-core/explain/new.ts', "export { explain } from '../paper';"],
    ['src-core/language/new.ts', "import '../formats';"],
    ['client/webview/new.ts', "import 'vscode';"],
    ['client/webview/new.ts', "import '../panel';"],
    ['cli/new.ts', "import '../server/main';"],
  ])('refuse, in %s, %s', async (path, code) => {
    expect(await rulesBroken(path, code)).toEqual(['cubic/allowed-imports']);
  });

  it("keep Node's globals out of the core", async () => {
    expect(await rulesBroken('src-core/base/new.ts', 'process.exit();')).toEqual(['no-restricted-globals']);
  });

  it('let explain/ know the types of the paper', async () => {
    expect(await rulesBroken('src-core/explain/new.ts', "export type { Trace } from '../paper';")).toEqual([]);
  });
});
