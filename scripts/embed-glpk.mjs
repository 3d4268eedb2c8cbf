// glpk.js has two builds: one reads its .wasm from a file through Node, and one solves in a web worker. This esbuild
// plugin makes the first carry its .wasm, so that it solves synchronously anywhere, however it is bundled again.
import { readFileSync } from 'node:fs';

const CHANGES = [
  [/globalThis\.process\b/g, '(void 0)'],
  [/await import\("module"\)/g, '{}'],
  [/import\.meta\.url/g, '"file:///"'],
  // The exported factory passes on no options.
  [/=\(\)=>(\w+)\(\);export\{/g, '=()=>$1({wasmBinary:embeddedWasm()});export{'],
];

function withEmbeddedWasm(path) {
  let contents = readFileSync(path, 'utf8');
  for (const [pattern, replacement] of CHANGES) {
    if (contents.search(pattern) < 0) throw new Error(`glpk.js has changed: it no longer holds ${pattern}.`);
    contents = contents.replace(pattern, replacement);
  }
  const base64 = readFileSync(path.replace(/\.js$/, '.wasm'), 'base64');
  return `${contents}
function embeddedWasm() {
  const text = atob("${base64}");
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}`;
}

export const embedGlpk = {
  name: 'embed-glpk',
  setup(bundler) {
    bundler.onLoad({ filter: /glpk\.js.dist.glpk\.js$/ }, ({ path }) => ({ contents: withEmbeddedWasm(path) }));
  },
};
