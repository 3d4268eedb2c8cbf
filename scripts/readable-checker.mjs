// The options that build cubic-verify.mjs, which people are meant to read.
import { readFileSync, writeFileSync } from 'node:fs';

const { version, license } = JSON.parse(readFileSync('package.json', 'utf8'));

const OPENING = `// The checker of Cubic ${version}, for certificates of shortest tours. Licence: ${license}.
//
//   node cubic-verify.mjs [--json] [--max-steps N] [FILE...]
//
// It needs Node 20 or later, and nothing else. Its status is 1 if any certificate fails.
// The parts from src-core/certificate decide what is proved: begin at the function \`check\`. Cubic's
// docs/certificates.md says why each rule is sound. The parts from cli/ read lines and print verdicts.
`;

/** esbuild keeps only comments that are marked with "!", so all are marked on the way in and unmarked after. */
const keepComments = {
  name: 'keep-comments',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      // A type is erased, and its comment must go with it.
      const kept = source.replace(/^\/\*\*(?:(?!\*\/)[^])*\*\/\s*(?=(?:export )?(?:type|interface) )/gm, '');
      return {
        contents: kept.replace(/^( *)(\/\*\*|\/\/)/gm, (_, indent, start) => indent + MARKED[start]),
        loader: 'ts',
      };
    });
    bundler.onEnd(({ outputFiles = [] }) => {
      for (const { path, text } of outputFiles) {
        const unmarked = text.replace(/^( *)\/\*!/gm, '$1/**').replace(/^( *)\/\/!/gm, '$1//');
        const spaced = unmarked.replace(/^( {0,2}\};?)\n(?=\/|\w| {2}\/\*\*)/gm, '$1\n\n');
        writeFileSync(path, spaced.replaceAll('/* @__PURE__ */ ', ''));
      }
    });
  },
};
const MARKED = { '/**': '/*!', '//': '//!' };

export const forReading = {
  platform: 'node',
  format: 'esm',
  target: 'node20',
  charset: 'utf8',
  outExtension: { '.js': '.mjs' },
  banner: { js: OPENING },
  legalComments: 'inline',
  write: false,
  plugins: [keepComments],
};
