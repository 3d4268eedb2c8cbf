// What a client gets that declares nothing, as LSP's first version had it.
import { describe, expect, it, onTestFinished } from 'vitest';
import { Client } from './client';

const K4 = 'graph k4 {\n  cycle a b "*c*" d\n  a -- "*c*"\n  b -- d\n  b -- d\n}\n';
const ANYWHERE = { textDocument: { uri: 'untitled:none' }, position: { line: 0, character: 0 } };

async function plainClient(capabilities = {}) {
  const client = await Client.start({ capabilities });
  onTestFinished(() => void client.process.kill());
  return { client, document: await client.open(K4) };
}

describe('a client with no capabilities', () => {
  it('gets plain text, flat symbols and no newer fields', async () => {
    const { document } = await plainClient();
    const { contents } = await document.ask<{ contents: { kind: string; value: string } }>('hover', '|a --');
    expect(contents.kind).toBe('plaintext');
    expect(contents.value).toContain('Vertex a\n\nNeighbours: b, d and "*c*"');
    expect(await document.hover('|cycle')).toMatch(/^b – "\*c\*" +in no/m);

    const symbols = await document.ask<object[]>('documentSymbol');
    expect(symbols).toHaveLength(5);
    expect(symbols[1]).toEqual({
      name: 'a',
      kind: 13,
      containerName: 'k4',
      location: { uri: document.uri, range: expect.anything() },
    });
    expect(document.diagnostics.map(({ code, relatedInformation }) => [code, relatedInformation])).toEqual([
      ['duplicate-edge', undefined],
    ]);
    const { items } = await document.ask<{ items: object[] }>('completion', 'a -- |');
    expect(items.length).toBeGreaterThan(0);
    expect(items.filter((item) => 'labelDetails' in item)).toEqual([]);
  });

  it('computes a tour from a code action, and hears nothing of cubic/* until it asks', async () => {
    const { client, document } = await plainClient();
    const heard: string[] = [];
    for (const name of ['cubic/changed', 'cubic/improved', 'cubic/progress']) {
      client.events.on(name, () => heard.push(name));
    }
    const actions = await document.ask<object[]>('codeAction', '|cycle', { context: { diagnostics: [] } });
    expect(actions).toEqual([
      { title: 'Compute short tour', command: 'cubic.server.solve', arguments: [document.uri, 0] },
    ]);
    const told = client.next<{ message: string }>('window/showMessage');
    await client.connection.sendRequest('workspace/executeCommand', actions[0]);
    expect((await told).message).toContain('k4: tour 4, optimal');
    await document.edit(0, 0, '\n');
    await document.request('cubic/graphs');
    expect(heard).toEqual([]);

    const changed = client.next('cubic/changed');
    await document.edit(0, 0, '\n');
    expect(await changed).toMatchObject({ uri: document.uri, reason: 'text' });
  });

  it('makes a quick fix through a command, unless the text has changed', async () => {
    const { client, document } = await plainClient({ workspace: { applyEdit: true } });
    const context = { diagnostics: [], only: ['quickfix'] };
    const [fix] = await document.ask<object[]>('codeAction', 'b -- d\n  b |-- d', { context });
    const asked = client.next<{ edit: { changes: Record<string, []> } }>('workspace/applyEdit');
    await client.connection.sendRequest('workspace/executeCommand', fix);
    expect(await document.apply((await asked).edit.changes[document.uri])).toEqual([]);
    await expect(client.connection.sendRequest('workspace/executeCommand', fix)).rejects.toThrow(/has changed/);
  });
});

it('refuses requests before initialize and after shutdown', async () => {
  const client = new Client();
  onTestFinished(() => void client.process.kill());
  const { connection } = client;
  const initialize = () => connection.sendRequest('initialize', { processId: null, capabilities: {} });
  const textDocument = { uri: 'untitled:early', languageId: 'cubic', version: 1, text: K4 };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  for (const method of ['textDocument/hover', 'cubic/graphs', 'shutdown']) {
    await expect(connection.sendRequest(method, ANYWHERE)).rejects.toMatchObject({ code: -32002 });
  }
  expect(await initialize()).toMatchObject({ capabilities: { renameProvider: true, codeActionProvider: true } });
  expect(await connection.sendRequest('cubic/graphs', textDocument)).toBeNull();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  await connection.sendRequest('shutdown');
  await expect(connection.sendRequest('textDocument/hover', ANYWHERE)).rejects.toMatchObject({ code: -32600 });
  const status = new Promise((resolve) => client.process.once('exit', resolve));
  await connection.sendNotification('exit');
  expect(await status).toBe(0);
});
