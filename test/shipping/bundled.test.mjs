// The library, bundled again by its users with no settings of their own.
import { buildSync } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/host/browser.mjs';
import { repository, run } from '../../scripts/host/programs.mjs';
import { METHODS } from '../../src-core/graph';

const FILES = {
  'cube.cubic': 'lcf [3, -3]^4',
  'k3.csv': '"from","to"\n"a","b"\n"b","c"\n"c","a"\n',
  'k3.dot': 'graph { a -- b -- c -- a }',
  'k2.graphml':
    '<graphml><graph edgedefault="undirected">' +
    '<node id="a"/><node id="b"/><edge source="a" target="b"/></graph></graphml>',
  'petersen.g6.gz': [...gzipSync('IheA@GUAo\n')],
};

const PROGRAM = `
import { readGraphs, solve } from 'cubic';
async function main() {
  const lengths = {};
  for (const [fileName, content] of Object.entries(${JSON.stringify(FILES)})) {
    const input = typeof content === 'string' ? content : new Uint8Array(content);
    for await (const { graph, error } of readGraphs(input, { fileName })) {
      lengths[fileName] = error ?? (await solve(graph)).length;
      if (fileName !== 'cube.cubic') continue;
      for (const method of ${JSON.stringify(METHODS)}) lengths[method] = (await solve(graph, { method })).length;
    }
  }
  return lengths;
}
globalThis.lengths = main();
globalThis.lengths.then((lengths) => console.log(JSON.stringify(lengths)));`;

const bundle = (options) =>
  buildSync({ stdin: { contents: PROGRAM, resolveDir: repository }, bundle: true, write: false, ...options })
    .outputFiles[0].text;

function expectSolved(lengths) {
  expect(lengths).toMatchObject({ 'cube.cubic': 8, 'k3.csv': 3, 'k3.dot': 3, 'k2.graphml': 2, 'petersen.g6.gz': 11 });
  for (const method of METHODS) expect([8, 10]).toContain(lengths[method]);
}

async function inBrowser(script, result) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: script });
  return page.evaluate(result);
}

describe('the library, bundled by plain esbuild', () => {
  it('reads and solves in a browser', async () => {
    expectSolved(await inBrowser(bundle({}), 'lengths'));
  });

  it('reads and solves as a Node ES module', () => {
    const scratch = mkdtempSync(join(tmpdir(), 'cubic-bundled-'));
    onTestFinished(() => rmSync(scratch, { recursive: true }));
    writeFileSync(join(scratch, 'bundle.mjs'), bundle({ platform: 'node', format: 'esm' }));
    expectSolved(JSON.parse(run(process.execPath, ['bundle.mjs'], { cwd: scratch })));
  });

  // No small graph needs an LP, so its solver is tried alone.
  it('has an LP solver that runs in a browser', async () => {
    const contents = `globalThis.optimum = require('./dist/cubic-glpk-js-node.js').default().then((glpk) => glpk.solve({
      name: 'lp',
      objective: { direction: glpk.GLP_MIN, name: 'cost', vars: [{ name: 'x', coef: 3 }] },
      subjectTo: [{ name: 'row', vars: [{ name: 'x', coef: 2 }], bnds: { type: glpk.GLP_LO, lb: 1, ub: 0 } }],
    }, { msglev: 0 }).result.z);`;
    expect(await inBrowser(bundle({ stdin: { contents, resolveDir: repository } }), 'optimum')).toBe(1.5);
  });
});
