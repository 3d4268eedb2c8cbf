// These go by the order of the server's messages, and not by the clock.
import { expect, test } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readText } from '../../server/documents/read-text';
import { diagnosticsOf } from '../../server/features/diagnostics';
import type { Workers } from '../../server/jobs/workers';
import { DEFAULT_SETTINGS } from '../../src-core/protocol';
import { Document } from './client';
import { read, sharedServer } from './support';

const server = sharedServer();

const HUGE = {
  'a loop': 'for i in 0..1999999 { v[i] -- v[(i+1) % 2000000] }',
  lcf: 'lcf [5, -5]^1000000',
  'many lines': 'a\n'.repeat(2_000_000),
};
/** Large enough to be checked in a thread, with a fault of most kinds. */
const FAULTY = 'for i in 0..160000 { v[i] -- v[i+1] }\nv[1] -- v[0]\nv[9] -- v[9]\nv[20] -- v[25]\nv[21] -- v[24]';

/** Opens the text, and returns once its reading has begun, with the versions for which diagnostics come. */
async function startReading(name: string, text: string) {
  const { client } = server;
  const uri = `untitled:${name}`;
  const published: number[] = [];
  client.events.on('textDocument/publishDiagnostics', (message) => {
    if (message.uri === uri) published.push(message.version);
  });
  await client.connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'cubic', version: 1, text },
  });
  // Readings begin in the order of opening.
  const small = await client.open('a -- b');
  return { huge: new Document(client, TextDocument.create(uri, 'cubic', 1, text)), small, published };
}

test.each(Object.entries(HUGE))('reading %s holds up no other document, and an edit ends it', async (name, text) => {
  const { huge, small, published } = await startReading(name, text);
  const outdated = huge.ask('documentSymbol').catch(({ code }) => code);
  const graphs = huge.request('cubic/graphs');
  expect(await small.hover('|a')).toContain('Neighbour');
  expect(published).toEqual([]);
  expect(await huge.edit(0, text.length, 'lcf [2]^4')).toEqual([]);
  expect(await outdated).toBe(LSPErrorCodes.ContentModified);
  expect(await graphs).toMatchObject({ version: 2, graphs: [{ text: expect.stringMatching(/^4 vertices/) }] });
  expect(published).toEqual([2]);
});

test('closing a document ends its reading, and releases those who wait', async () => {
  const { huge, published } = await startReading('closed', HUGE.lcf);
  const graphs = huge.request('cubic/graphs');
  await huge.close();
  expect(await graphs).toBeNull();
  expect(published).not.toContain(1);
});

test('a graph that is checked in a thread gets the same diagnostics', async () => {
  const logged: unknown[] = [];
  server.client.events.on('window/logMessage', (message) => logged.push(message));
  const document = await server.client.open(FAULTY, 'untitled:test');
  const { diagnostics } = document;
  const inline = read(FAULTY);
  expect(diagnostics.map(({ code }) => code)).toEqual(expect.arrayContaining(['loop', 'duplicate-edge', 'bridge']));
  expect(diagnostics).toEqual(diagnosticsOf(inline, DEFAULT_SETTINGS));
  const { bridges, chordedCycles } = (await document.request('cubic/graph'))!;
  const { check } = inline.graphs[0];
  expect(chordedCycles).toEqual(check.chordedCycles.map(({ cycle }) => cycle));
  expect(chordedCycles).toHaveLength(1);
  expect(bridges.join()).toBe(check.bridges.map(({ edge }) => edge).join());
  expect(logged).toEqual([]);
});

test('a reading that is dropped during its check stops the thread', async () => {
  const controller = new AbortController();
  const stopped: string[] = [];
  const run: Workers['run'] = ({ name }, { onStop }) => {
    setImmediate(() => controller.abort());
    return () => {
      stopped.push(name);
      onStop();
    };
  };
  await expect(readText(FAULTY, 'g', { run } as Workers, controller.signal)).rejects.toThrow('aborted');
  expect(stopped).toEqual(['check']);
});
