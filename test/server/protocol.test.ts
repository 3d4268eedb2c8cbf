import { describe, expect, test } from 'vitest';
import {
  type CodeLens,
  DiagnosticSeverity,
  type InlayHint,
  LSPErrorCodes,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { graphFromEdges } from '../../src-core/graph/graph';
import { tourFault } from '../../src-core/graph/verify';
import type { GraphSnapshot, Reply } from '../../src-core/protocol/requests';
import { example, SAMPLER } from '../language/support';
import { Client } from './client';
import { sharedServer } from './support';

const server = sharedServer({ initializationOptions: { hasComputeTourCommand: true } });
const WHOLE = { range: { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } } };

function valueOf<Value>(reply: Reply<Value>): Value {
  if (reply.status !== 'done') throw new Error(JSON.stringify(reply));
  return reply.value;
}

describe('the main path', () => {
  test('diagnostics follow the typing, and go when the document closes', async () => {
    const document = await server.client.open(example('petersen'));
    expect(document.diagnostics).toEqual([]);
    const at = document.text.getText().indexOf('e -- E');
    expect(await document.edit(at, at + 6, '')).toMatchObject([
      { code: 'degree-low', source: 'cubic', severity: DiagnosticSeverity.Warning },
      { code: 'degree-low' },
    ]);
    const cleared = server.client.next('textDocument/publishDiagnostics');
    await document.close();
    expect(await cleared).toEqual({ uri: document.uri, diagnostics: [] });
    expect(await document.request('cubic/graphs')).toBeNull();
  });

  test('hover needs no command, and speaks of the tour once there is one', async () => {
    const document = await server.client.open(example('petersen'));
    await expect.poll(() => document.hover('cycle |a'), { timeout: 60_000 }).toContain('z(v) = 13/10');
    const lens = async () => (await document.ask<CodeLens[]>('codeLens'))[0].command;
    expect(await lens()).toEqual({
      title: '10 vertices · 3-connected · compute tour',
      command: 'cubic.computeTour',
      arguments: [document.uri, 0],
    });

    const refreshed = server.client.next('workspace/codeLens/refresh');
    const { walk, length } = valueOf(await document.request('cubic/solve'));
    const { n, ends, vertexNames } = (await document.request('cubic/graph')) as GraphSnapshot;
    expect([length, tourFault(graphFromEdges(n, ends), walk, length)]).toEqual([11, undefined]);
    await refreshed;
    expect((await lens())?.title).toBe('10 vertices · 3-connected · tour 11, optimal');
    const shares = await Promise.all(
      vertexNames.map(async (name) =>
        /length 11 is (\d+)(?:\/(\d+))?/.exec(
          await document.hover(/[a-e]/.test(name) ? `|${name} -- ` : `-- |${name}`),
        ),
      ),
    );
    expect(shares.reduce((sum, share) => sum + Number(share?.[1]) / Number(share?.[2] ?? 1), 0)).toBeCloseTo(
      length + 2,
    );
    expect(await document.hover('a |-- A')).toMatch(/(not used|used once|used twice)\*\* in the tour/);
  });

  test("a bound that one method proves holds for another's tour, wherever that is shown", async () => {
    const document = await server.client.open(example('petersen'));
    const lens = async () => (await document.ask<CodeLens[]>('codeLens'))[0].command?.title;
    const solveByPaper = async () => valueOf(await document.request('cubic/solve', { method: 'paper' }));
    expect(await solveByPaper()).toMatchObject({ length: 11, lowerBound: 10, optimal: false });
    expect(await lens()).toContain('tour 11, lower bound 10');

    // The panel asks this next. The status bar asks again when it hears of a change.
    const changed = server.client.next<{ uri: string }>('cubic/changed', ({ uri }) => uri === document.uri);
    const { current } = valueOf(await document.request('cubic/compare', { method: 'best' }));
    await changed;
    const proved = { method: 'paper', length: 11, lowerBound: 11, optimal: true };
    expect(current).toMatchObject(proved);
    expect(await lens()).toBe('10 vertices · 3-connected · tour 11, optimal');
    const status = await document.request('cubic/summary', { position: { line: 0, character: 0 } });
    expect(status?.text).toBe('10 vertices · 3-connected · tour 11, optimal');
    expect(await document.hover('graph |petersen')).toContain(
      '11 (paper, optimal) · 11 (best, optimal) · lower bound 11',
    );
    expect(await solveByPaper()).toMatchObject(proved);
  });

  test('a file without blocks is named after its file', async () => {
    const document = await server.client.open('a -- b', 'file:///some/where/my%20graph%.cubic');
    expect((await document.request('cubic/graphs'))?.graphs).toMatchObject([
      { name: 'my graph%', n: 2, m: 1, text: '2 vertices · 1 bridge · compute tour' },
    ]);
  });

  test('each standard request is answered', async () => {
    const document = await server.client.open(SAMPLER);
    const more = {
      context: { diagnostics: [], includeDeclaration: true },
      options: { insertSpaces: true, tabSize: 2 },
      ...WHOLE,
    };
    for (const feature of [
      'definition',
      'references',
      'documentHighlight',
      'documentSymbol',
      'foldingRange',
      'formatting',
      'rangeFormatting',
    ]) {
      expect((await document.ask<TextEdit[]>(feature, '|u[i]', more)).length, feature).toBeGreaterThan(0);
    }
    for (const feature of ['semanticTokens/full', 'semanticTokens/range']) {
      expect(await document.ask(feature, '', more)).toHaveProperty('data.0');
    }
    expect(await document.ask('completion', 'd: |a')).toHaveProperty('items.3');
    expect(
      await document.ask('codeAction', '|for i', { context: { diagnostics: [], only: ['refactor'] } }),
    ).toMatchObject([{ kind: 'refactor.rewrite' }]);
    expect(await document.ask('prepareRename', '|u[i]')).toHaveProperty('placeholder', 'u');
    expect(
      (await document.ask<WorkspaceEdit>('rename', '|u[i]', { newName: 'w' })).changes?.[document.uri],
    ).toHaveLength(3);
    await expect(document.ask('rename', '|u[i]', { newName: 'v' })).rejects.toThrow('already');
  });
});

describe("Cubic's own requests", () => {
  test('give each graph of a file, and link it to the text', async () => {
    const document = await server.client.open(SAMPLER);
    const position = document.text.positionAt(SAMPLER.indexOf('v[i]'));
    expect(await document.request('cubic/summary', { position })).toMatchObject({
      graphIndex: 1,
      name: 'petersen',
      solvable: true,
    });
    const { vertexNames } = (await document.request('cubic/graph', { graphIndex: 1 })) as GraphSnapshot;
    const vertices = (await document.request('cubic/verticesAt', { position }))?.vertices ?? [];
    expect(vertices.map((vertex) => vertexNames[vertex])).toEqual(['v[0]', 'v[1]', 'v[2]', 'v[3]', 'v[4]']);
    expect((await document.request('cubic/vertexRange', { graphIndex: 1, vertex: vertices[0] }))?.start).toEqual(
      position,
    );
    expect(await document.request('cubic/vertexRange', { vertex: 99 })).toBeNull();
    expect(await document.request('cubic/graph', { graphIndex: 9 })).toBeNull();
  });

  test("give the paper's figures", async () => {
    const document = await server.client.open(example('petersen'));
    expect(valueOf(await document.request('cubic/guarantee'))).toMatchObject({ theorem: 'Theorem 2', bound: 11 });
    expect(valueOf(await document.request('cubic/subtourLp'))).toBe(10);
    expect(valueOf(await document.request('cubic/explain')).fates).toHaveLength(10);
    expect(valueOf(await document.request('cubic/compare', { method: 'paper' }))).toMatchObject({
      method: 'paper',
      length: 11,
    });
    expect((await document.request('cubic/graphs'))?.graphs[0].text).toContain('compute tour');
    expect(await document.request('cubic/solve', { method: 'barnette' })).toMatchObject({
      status: 'failed',
      message: expect.stringMatching(/bipartite.*See a, /),
    });
  });

  test('a graph with errors is given with its faults, and is not solved', async () => {
    const document = await server.client.open('a -- a; a -- b; a: b c d e');
    const snapshot = (await document.request('cubic/graph')) as GraphSnapshot;
    expect(snapshot).toMatchObject({ solvable: false, complete: true, ends: [0, 1, 0, 2, 0, 3, 0, 4] });
    expect(snapshot.faults.filter(({ code }) => code !== 'degree-low')).toMatchObject([
      { code: 'loop', vertices: [0], edges: [] },
      { code: 'degree-high', vertices: [0], edges: [3, 0, 1, 2] },
      { code: 'duplicate-edge', edges: [0] },
    ]);
    expect(await document.request('cubic/solve')).toMatchObject({
      status: 'failed',
      message: expect.stringContaining('joined to itself'),
    });
  });
});

describe('edits', () => {
  test('a tour outlives a comment and a rename, but not a change of edges', async () => {
    const document = await server.client.open(example('petersen'));
    const summary = async () => (await document.request('cubic/graphs'))?.graphs.at(-1)?.text;
    await document.request('cubic/solve');
    await document.edit(0, 0, 'graph first { x -- y } # new\n');
    await document.apply(
      (await document.ask<WorkspaceEdit>('rename', '|a -- A', { newName: 'z' })).changes?.[document.uri] ?? [],
    );
    expect(await summary()).toContain('tour 11');
    const at = document.text.getText().indexOf('e -- E');
    await document.edit(at, at, '@\n');
    expect(await summary()).not.toContain('tour 11');
    await document.edit(at, at + 8, '');
    expect(await summary()).toContain('compute tour');
    expect(await document.hover('|z -- A')).not.toContain('length 11');
    expect(await document.request('cubic/solve', { version: 1 })).toEqual({ status: 'stale' });
  });

  test('a request that an edit overtakes is not answered from the new text', async () => {
    const document = await server.client.open('for i in 0..50000 { u[i] -- u[i+1] }');
    const asked = [
      document.edit(0, 0, ' '),
      document.hover('|u[i]').catch(({ code }) => code),
      document.edit(0, 0, '\n'),
    ];
    expect(await asked[1]).toBe(LSPErrorCodes.ContentModified);
    await Promise.all(asked);
    await document.close();
  });
});

describe('settings', () => {
  test('change severities, the method and the hints; nonsense is ignored', async () => {
    const client = await Client.start();
    const document = await client.open(example('bridges'));
    const petersen = await client.open(example('petersen'));
    expect(await petersen.ask('inlayHint', '', WHOLE)).toEqual([]);
    for (const [bridge, severity] of [
      ['error', DiagnosticSeverity.Error],
      ['off', undefined],
      ['loud', DiagnosticSeverity.Warning],
    ]) {
      const published = document.published();
      await client.configure({
        severity: { bridge },
        method: 'paper',
        timeLimit: 'soon',
        inlayHints: { contributions: true },
      });
      expect((await published)[0]?.severity).toBe(severity);
      expect(valueOf(await document.request('cubic/solve')).method).toBe('paper');
    }
    await petersen.request('cubic/solve');
    const labels = async () => (await petersen.ask<InlayHint[]>('inlayHint', '', WHOLE)).map(({ label }) => label);
    await expect
      .poll(labels, { timeout: 60_000 })
      .toEqual(Array(10).fill(expect.stringMatching(/^z 13\/10 · tour [\d/]+$/)));
    expect(await client.stop()).toBe(0);
  });

  test('may be pushed by a client that offers nothing, whose code lens reports the tour in a message', async () => {
    const client = await Client.start({ capabilities: {} });
    await client.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { cubic: { severity: { bridge: 'off' } } },
    });
    const document = await client.open(example('bridges'));
    expect(document.diagnostics).toEqual([]);
    const told = client.next('window/showMessage');
    await client.connection.sendRequest(
      'workspace/executeCommand',
      (await document.ask<CodeLens[]>('codeLens'))[0].command,
    );
    expect(await told).toMatchObject({ message: expect.stringMatching(/^bridges: tour 21, optimal: centre /) });
    await client.stop();
  });
});
