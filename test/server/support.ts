import { afterAll, beforeAll } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Reading } from '../../server/documents/reading';
import { runJob } from '../../server/jobs/jobs';
import type { Workers } from '../../server/jobs/workers';
import { UNMONITORED } from '../../src-core/base/monitor';
import { graphFromEdges } from '../../src-core/graph/graph';
import { checkSource, readCubic } from '../../src-core/language';
import { Client } from './client';

/** One server for the tests of a file. */
export function sharedServer(options?: Parameters<typeof Client.start>[0]): { client: Client } {
  const shared = {} as { client: Client };
  beforeAll(async () => {
    shared.client = await Client.start(options);
  }, 120_000);
  afterAll(() => shared.client.stop(), 120_000);
  return shared;
}

/** Runs the real jobs, without threads. */
export const inlineWorkers = {
  solving: false,
  run({ name, graph, input }, { onEnd }) {
    const value = runJob(name, graphFromEdges(graph.n, graph.ends), input, {
      monitor: UNMONITORED,
      onImproved: () => undefined,
    });
    void Promise.resolve(value).then((done) => onEnd({ status: 'done', value: done }));
    return () => undefined;
  },
} satisfies Partial<Workers> as unknown as Workers;

export function read(text: string) {
  const file = readCubic(text, 'test');
  const checks = file.graphs.map(checkSource);
  return new Reading(TextDocument.create('untitled:test', 'cubic', 1, text), { file, checks }, [], inlineWorkers);
}

/** Reads a text in which "|" marks the cursor. */
export const marked = (text: string): [Reading, number] => [read(text.replace('|', '')), text.indexOf('|')];

export const applied = (reading: Reading, edits: Parameters<typeof TextDocument.applyEdits>[1] = []) =>
  TextDocument.applyEdits(TextDocument.create(reading.uri, 'cubic', 1, reading.text), edits);
