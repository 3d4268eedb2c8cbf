import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { convert } from '../../client/import/convert';
import { type Choice, MAX_LISTED, type Source } from '../../client/import/request';
import { readCubic } from '../../src-core/language';

const [K4, PETERSEN] = ['C~\n', 'IheA@GUAo\n'];

const run = (content: Source['content'], choice?: Choice) => convert({ source: { name: 'some.txt', content }, choice });

/** The name, vertices and edges of each graph in the text that an import gives. */
async function imported(content: Source['content'], choice?: Choice) {
  const answer = await run(content, choice);
  const { graphs, diagnostics } = readCubic('text' in answer ? answer.text : '', 'unnamed');
  expect([...diagnostics, ...graphs.flatMap((graph) => graph.diagnostics)]).toEqual([]);
  return graphs.map(({ name, graph }) => [name, graph.n, graph.ends.length / 2]);
}

describe('importing', () => {
  it('converts a single graph without asking', async () => {
    expect(await imported(gzipSync(PETERSEN))).toEqual([['some', 10, 15]]);
  });

  it('lists several graphs, the unreadable among them', async () => {
    expect(await run(`${K4}IheA\n${PETERSEN}`)).toEqual({
      hasMore: false,
      graphs: [
        { name: 'some #1', n: 4, m: 6 },
        { name: 'some #2', error: expect.stringContaining('Line 2') },
        { name: 'some #3', n: 10, m: 15 },
      ],
    });
  });

  it('converts the chosen graph, or all', async () => {
    expect(await imported(K4 + PETERSEN, 2)).toEqual([['some #2', 10, 15]]);
    expect(await imported(K4 + PETERSEN, 'all')).toEqual([
      ['some #1', 4, 6],
      ['some #2', 10, 15],
    ]);
    await expect(run(K4 + PETERSEN, 3)).rejects.toThrow('only 2 graphs');
  });

  it('stops listing a long census, whose later graphs can still be chosen', async () => {
    const census = K4.repeat(MAX_LISTED) + PETERSEN;
    expect(await run(census)).toMatchObject({ hasMore: true, graphs: { length: MAX_LISTED } });
    expect(await imported(census, MAX_LISTED + 1)).toEqual([[`some #${MAX_LISTED + 1}`, 10, 15]]);
  });

  it('keeps a graph that is not cubic, for the diagnostics to mark', async () => {
    expect(await imported('D~{\n')).toEqual([['some', 5, 10]]);
  });

  it("keeps a reader's guess as a comment", async () => {
    const answer = await run(Buffer.from('é b\nb c\nc é\n', 'latin1'));
    expect(answer).toEqual({ text: expect.stringMatching(/^# .*Windows-1252[^]* é: /) });
  });

  it('refuses text that VS Code would hide from the extension', async () => {
    const name = 'v'.repeat(900);
    await expect(imported(`graph long { for i in 0..20000 { ${name}[i] -- ${name}[i+1] } }`)).rejects.toThrow('50 MB');
  });

  it('reads a directed graph when asked to, and says so', async () => {
    const source = { name: 'some.dot', content: 'digraph { a -> b -> c -> a }', undirected: true };
    expect(await convert({ source })).toEqual({ text: expect.stringMatching(/^# .*Directions are ignored/) });
  });

  it('names the cause and the place of a refusal', async () => {
    await expect(run('\ndigraph { a -> b }')).rejects.toThrow(/Line 2.*directed/);
    await expect(run({ path: 'no/such/file' })).rejects.toThrow('no such file');
  });
});
