import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { CancellationTokenSource, MessageType } from 'vscode-languageserver';
import { GraphCache } from '../../server/documents/graph-cache';
import { Workers } from '../../server/jobs/workers';
import { example } from '../language/support';
import { Client } from './client';
import { read, sharedServer } from './support';

const [EXITS, THROWS, HOARDS, NEVER_ENDS, JOB_THROWS] = [101, 102, 103, 104, 105];

describe('with a worker that goes wrong', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cubic-server-'));
  for (const name of ['server.js', 'search-helper.js', 'cubic-glpk-js-node.js']) {
    copyFileSync(join('dist', name), join(folder, name));
  }
  copyFileSync('dist/server-worker.js', join(folder, 'real-worker.js'));
  copyFileSync('test/server/troubled-worker.cjs', join(folder, 'server-worker.js'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const server = sharedServer({ script: join(folder, 'server.js'), nodeOptions: ['--max-old-space-size=128'] });

  async function endlessSolve(token?: CancellationTokenSource['token']) {
    const document = await server.client.open(example('petersen'));
    const improved = server.client.next('cubic/improved');
    const reply = document.request('cubic/solve', { seed: NEVER_ENDS }, token);
    expect(await improved).toMatchObject({ uri: document.uri, version: 1, tour: { length: 99 } });
    return { document, reply, summary: async () => (await document.request('cubic/graphs'))?.graphs[0].text };
  }

  // First, so that no progress of an earlier solve is still on its way.
  test("progress is shown in LSP's own way, and can be cancelled there", async () => {
    type Progress = { token: string; value: { kind: string; message?: string } };
    const reported = server.client.next<Progress>('$/progress', ({ value }) => value.kind === 'report');
    const { reply } = await endlessSolve();
    const { token, value } = await reported;
    expect(value.message).toBe('Spinning: 50%');
    const ended = server.client.next<Progress>(
      '$/progress',
      (progress) => progress.token === token && progress.value.kind === 'end',
    );
    await server.client.connection.sendNotification('window/workDoneProgress/cancel', { token });
    expect(await reply).toMatchObject({ status: 'done' });
    await ended;
  });

  test.each([
    [EXITS, 'exit code 3'],
    [THROWS, 'a fault'],
    [HOARDS, 'ran out of memory'],
  ])('trouble %i gives one message, and the next request works', async (seed, words) => {
    const toasts: unknown[] = [];
    server.client.events.on('window/showMessage', (message) => toasts.push(message));
    const document = await server.client.open(example('petersen'));
    expect(await document.request('cubic/solve', { seed })).toEqual({
      status: 'failed',
      message: expect.stringContaining(words),
    });
    expect(await document.request('cubic/solve')).toMatchObject({ status: 'done', value: { length: 11 } });
    expect(toasts).toEqual([]);
  });

  test.each([
    [THROWS, /Error: a fault\n\s+at .*server-worker\.js:\d+/],
    [JOB_THROWS, /TypeError: .*\n\s+at .*real-worker\.js:\d+/],
    [EXITS, /exit code 3/],
  ])('trouble %i leaves its details in the log, and the user gets a sentence', async (seed, details) => {
    const document = await server.client.open(example('petersen'));
    const logged = server.client.next('window/logMessage');
    expect(await document.request('cubic/solve', { seed })).toEqual({
      status: 'failed',
      message: expect.stringMatching(/^Cubic's solver stopped unexpectedly \(.*\)\. Try again\.$/),
    });
    expect(await logged).toEqual({ type: MessageType.Error, message: expect.stringMatching(details) });
  });

  test('the server keeps answering during a solve, and Stop gives the best so far', async () => {
    const { document, reply, summary } = await endlessSolve();
    expect(await summary()).toBe('10 vertices · 3-connected · tour 99, lower bound 10 · solving…');
    expect(await document.hover('cycle |a')).toContain('Neighbours');
    expect(await document.request('cubic/compare', { method: 'paper' })).toMatchObject({ status: 'done' });
    await server.client.connection.sendNotification('cubic/stop', { uri: document.uri, graphIndex: 0 });
    expect(await reply).toMatchObject({ status: 'done', value: { length: 99 } });
    expect(await summary()).not.toContain('solving');
  });

  test('an edit of the graph ends its solve, and the old tour is not shown', async () => {
    const { document, reply, summary } = await endlessSolve();
    await document.edit(0, 0, '# only a comment\n');
    expect(await summary()).toContain('solving');
    const at = document.text.getText().indexOf('e -- E');
    await document.edit(at, at + 6, '');
    expect(await summary()).toBe('10 vertices · 2-connected · compute tour');
    expect(await reply).toEqual({ status: 'stale' });
  });

  test('closing the document ends its solve', async () => {
    const { document, reply } = await endlessSolve();
    await document.close();
    expect(await reply).toEqual({ status: 'stale' });
  });

  test('cancelled solves free their threads', async () => {
    for (let round = 0; round < 6; round++) {
      const source = new CancellationTokenSource();
      const { reply } = await endlessSolve(source.token);
      source.cancel();
      expect(await reply).toEqual({ status: 'cancelled' });
    }
  });
});

test('a job that throws on the main thread is logged too, and is tried afresh', () => {
  const log: string[] = [];
  const workers = new Workers(
    '',
    () => expect.unreachable(),
    (text) => log.push(text),
  );
  const graph = read(example('petersen')).graphs[0].check.graph!;
  const cache = new GraphCache(graph, workers);
  const ask = () => cache.task(graph, 'cuts', null as never).ending;
  const failure = { status: 'failed', message: expect.not.stringContaining('\n') };
  expect([ask(), ask()]).toEqual([failure, failure]);
  expect(log).toEqual(Array(2).fill(expect.stringMatching(/"cuts" crashed: TypeError.*\n\s+at /)));
});

test('a thousand edits and a hundred open-and-close cycles leave memory flat', async () => {
  const client = await Client.start({ measured: true });
  const document = await client.open(example('tutte'));
  // The first run also compiles the code.
  await client.churn(document, example('c60'));
  const before = await client.megabytesInUse();
  await client.churn(document, example('c60'));
  expect((await client.megabytesInUse()) - before).toBeLessThan(0.5);
  await client.stop();
}, 300_000);

describe('under a heap of 1 GB', () => {
  const server = sharedServer({ nodeOptions: ['--max-old-space-size=1024'] });

  test.each([
    ['for i in 0..999999999999 { v[i] -- v[i+1] }', 'loop steps'],
    ['for i in 0..99999 { for j in 0..99999 { } }', 'loop steps'],
    ['for i in 0..4000000 { v[i] -- v[i+1] }', 'vertices'],
    ['for i in 0..4000000 { v[i % 3000000] }', 'vertices'],
    ['lcf [5, -5]^999999999999', 'vertices'],
    ['sparse6 ":~~~~~~~~"', 'vertices'],
    [`for i in 0..4000000 { v[${'0*i+'.repeat(500)}0] }`, 'arithmetic'],
    [`for i in 0..999999 { ${'v'.repeat(20_000)}[i] }`, 'characters'],
    [`let k = ${'('.repeat(100_000)}`, 'nesting'],
    ['for i in 0..0 {'.repeat(10_000), 'nesting'],
  ])('text %# is refused by name, and the server goes on', async (text, limit) => {
    const document = await server.client.open(text);
    expect(document.diagnostics.filter(({ code }) => code === 'limit')).toMatchObject([
      { message: expect.stringContaining(limit) },
    ]);
    expect(await document.edit(0, text.length, 'lcf [2]^4')).toEqual([]);
  });
});
