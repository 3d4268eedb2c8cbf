// The language server, over real LSP messages.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { familyGraph, load, median, table } from './support.mjs';

const { Client } = load('test/server/client.ts');
const { printCubic } = load('src-core/language/print.ts');

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const SIZES = [1000, 10_000, 100_000];

const edgeLines = ({ ends }) =>
  Array.from({ length: ends.length / 2 }, (_, edge) => `v${ends[2 * edge]} -- v${ends[2 * edge + 1]}\n`).join('');

/** Each text, and a piece of it that an edit takes out and puts back, which changes the graph. */
const STYLES = {
  'random, an edge a line': (n) => {
    const text = edgeLines(familyGraph('random', n));
    return [text, text.match(/.*\n$/)[0]];
  },
  'planar, a row a vertex': (n) => {
    const text = printCubic({ name: 'g', graph: familyGraph('planar', n) });
    return [text, text.match(/ \d+\n}\n$/)[0].slice(0, -3), ' extra'];
  },
  'chorded 4-cycles joined by bridges': (n) => {
    const text = Array.from(
      { length: n / 4 },
      (_, i) => `cycle a${i} b${i} c${i} d${i}\nb${i} -- d${i}\nc${i} -- a${i + 1}\n`,
    ).join('');
    return [text, 'b0 -- d0'];
  },
  'a prism, by a loop': (n) => [
    `let k = ${n / 2}\nfor i in 0..k-1 {\n  u[i] -- u[(i+1) % k]\n  v[i] -- v[(i+1) % k]\n  u[i] -- v[i]\n}\n`,
    'u[i] -- v[i]',
  ],
};

async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function editLatency() {
  const row = table('From an edit to fresh diagnostics', ['text', 'vertices', 'median ms', 'worst ms']);
  for (const n of SIZES) {
    for (const [style, make] of Object.entries(STYLES)) {
      const [text, piece, substitute = ''] = make(n);
      const at = text.lastIndexOf(piece);
      const client = await Client.start();
      const document = await client.open(text);
      const times = [];
      for (let round = 0; round < (n < 100_000 ? 10 : 2); round++) {
        times.push(await milliseconds(() => document.edit(at, at + piece.length, substitute)));
        times.push(await milliseconds(() => document.edit(at, at + substitute.length, piece)));
      }
      row(style, n, median(times).toFixed(1), Math.max(...times).toFixed(1));
      await client.stop();
    }
  }
}

async function hoverLatency() {
  const row = table('Hover while a solve is running', ['graph', 'vertices', 'hovers', 'median ms', 'worst ms']);
  for (const [family, n, method] of [
    ['dotsnark', 1000, 'paper'],
    ['dotsnark', 10_000, 'best'],
    ['planar', 100_000, 'best'],
  ]) {
    const client = await Client.start();
    const document = await client.open(`graph g {\n${edgeLines(familyGraph(family, n))}}\n`);
    // This process's own pauses, to index the lines and to clear up after the generator, are not the server's.
    document.text.positionAt(0);
    collectGarbage();
    const started = client.next('cubic/changed', ({ reason }) => reason === 'tour');
    let solving = true;
    const solved = document.request('cubic/solve', { method, timeLimit: 60 }).then(() => (solving = false));
    await started;
    const times = [];
    while (solving && times.length < 60) {
      const time = await milliseconds(() => document.hover(['{\n|v', '|--', 'graph |g'][times.length % 3]));
      if (solving) times.push(time);
      await sleep(20);
    }
    await client.connection.sendNotification('cubic/stop', { uri: document.uri, graphIndex: 0 });
    await solved;
    const worst = Math.max(...times);
    const figures = times.length > 0 ? [median(times).toFixed(1), worst.toFixed(1)] : ['', 'solved too soon to tell'];
    row(`${family}, method ${method}`, n, times.length, ...figures);
    await client.stop();
  }
}

async function hugeTexts() {
  const columns = ['text', 'ms to diagnostics', 'hovers', 'median ms', 'worst ms'];
  const row = table('Hover in another document while a huge text is read', columns);
  const texts = {
    'a loop plainly over the limit': () => 'for i in 0..4000000 { v[i] -- v[i+1] }',
    'a loop that must run to the limit': () => 'for i in 0..4000000 { v[i % 3000000] }',
    'a prism of 2,000,000 vertices, by a loop': () => STYLES['a prism, by a loop'](2_000_000)[0],
    '2,000,000 vertices, an edge a line': () => edgeLines(familyGraph('random', 2_000_000)),
  };
  for (const [name, make] of Object.entries(texts)) {
    const text = make();
    const client = await Client.start();
    const small = await client.open('a -- b');
    await small.hover('|a');
    collectGarbage();
    let reading = true;
    const read = milliseconds(() => client.open(text)).finally(() => (reading = false));
    const times = [];
    while (reading) {
      times.push(await milliseconds(() => small.hover('|a')));
      await sleep(20);
    }
    row(name, (await read).toFixed(0), times.length, median(times).toFixed(1), Math.max(...times).toFixed(1));
    await client.stop();
  }
}

async function memory() {
  const row = table('Memory of the server, after garbage collection', ['after', 'heap and buffers, MB']);
  const client = await Client.start({ measured: true });
  const text = readFileSync('examples/tutte.cubic', 'utf8');
  const document = await client.open(text);
  for (const stage of ['1,000 edits and 100 documents', 'twice as many', 'three times as many']) {
    await client.churn(document, text);
    row(stage, (await client.megabytesInUse()).toFixed(2));
  }
  await client.stop();
}

export default async function serverBenchmarks() {
  await editLatency();
  await hoverLatency();
  await hugeTexts();
  await memory();
}
