// Splits a bundle at each import(), into CommonJS files that share their code.
// esbuild splits only ES modules, which Node is slow to load. Its own conversion to CommonJS would put two getters
// before every call from one file to another, so the imports and exports are rewritten here, as plain bindings.
import { transform } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

const PART = 'cubic-part-';

function toCommonJs(module) {
  if (module.includes('__esm(')) throw new Error('A module is initialised late, which a split bundle cannot share.');
  const bindings = (list) => list.replaceAll(' as ', ': ');
  const fields = (list) => list.replace(/(\S+) as ([\w$]+)/g, '$2: $1');
  const code = module
    .replace(/^import (\{[^}]*\}) from (".+");$/gm, (_, list, path) => `const ${bindings(list)} = require(${path});`)
    .replace(/^import (".+");$/gm, 'require($1);')
    .replace(/^export (\{[^}]*\});$/m, (_, list) => `module.exports = ${fields(list)};`);
  // Any other form of import or export fails here, and not at a user's.
  new Script(code);
  return `"use strict";${code}`;
}

/** A plain binding would keep the variable's first value. */
function refuseExportedVariables({ inputs }) {
  const file = Object.keys(inputs)
    .filter((path) => path.endsWith('.ts'))
    .find((path) => /^export (?:let|var) /m.test(readFileSync(path, 'utf8')));
  if (file) throw new Error(`${file} exports a variable, which a split bundle cannot share.`);
}

const writeAsCommonJs = {
  name: 'write-as-commonjs',
  setup(bundler) {
    const { outdir, sourcemap } = bundler.initialOptions;
    // The rewriting reads one statement a line, and keeps the lines for a source map.
    bundler.initialOptions.minifyWhitespace = false;
    const compact = async (code) => (sourcemap ? code : (await transform(code, { minifyWhitespace: true })).code);
    bundler.onEnd(async ({ errors, outputFiles, metafile }) => {
      if (errors.length > 0) return;
      refuseExportedVariables(metafile);
      for (const { path, text } of outputFiles) {
        writeFileSync(path, path.endsWith('.js') ? await compact(toCommonJs(text)) : text);
      }
      const written = new Set(outputFiles.map(({ path }) => basename(path)));
      const outdated = readdirSync(outdir).filter((name) => name.startsWith(PART) && !written.has(name));
      for (const name of outdated) rmSync(join(outdir, name));
    });
  },
};

export const split = (options) => ({
  ...options,
  format: 'esm',
  splitting: true,
  chunkNames: `${PART}[name]-[hash]`,
  write: false,
  metafile: true,
  plugins: [...options.plugins, writeAsCommonJs],
});
