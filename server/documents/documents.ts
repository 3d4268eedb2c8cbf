import { type Connection, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Workers } from '../jobs/workers';
import { fileStem, Reading } from './reading';
import type { GraphCache } from './graph-cache';
import { readText } from './read-text';

const UNNOTICED_MS = 100;
const MAX_PAUSE_MS = 400;

interface Listeners {
  readonly onRead: (reading: Reading) => void;
  readonly onClose: (uri: string) => void;
}

class OpenDocument {
  /** Absent from an edit until the text has been read again, so that nothing is ever answered from old text. */
  reading?: Reading;
  private caches: readonly GraphCache[] = [];
  private waiting: ((reading: Reading | undefined) => void)[] = [];
  /** Drops the reading that is due or in hand, while there is one. */
  private drop?: () => void;
  private lastCost = 0;

  constructor(private readonly workers: Workers) {}

  /**
   * A small text is read at once. A large one waits for a pause in the typing, in proportion to what reading it costs.
   */
  schedule(text: TextDocument, onRead: Listeners['onRead'], onFault: (error: unknown) => void): void {
    this.reading = undefined;
    this.drop?.();
    const pause = this.lastCost < UNNOTICED_MS ? 0 : Math.min(this.lastCost / 4, MAX_PAUSE_MS);
    const timer = setTimeout(() => void this.read(text, onRead, onFault), pause);
    this.drop = () => clearTimeout(timer);
  }

  whenRead(): Promise<Reading | undefined> {
    return this.drop ? new Promise((resolve) => this.waiting.push(resolve)) : Promise.resolve(this.reading);
  }

  close(): void {
    this.drop?.();
    this.reading = undefined;
    for (const cache of this.caches) cache.retire();
    this.release();
  }

  /** A reading that is dropped leaves no trace: those who wait for it get the next one. */
  private async read(
    text: TextDocument,
    onRead: Listeners['onRead'],
    onFault: (error: unknown) => void,
  ): Promise<void> {
    const start = performance.now();
    const controller = new AbortController();
    const { signal } = controller;
    this.drop = () => controller.abort();
    try {
      const checked = await readText(text.getText(), fileStem(text.uri), this.workers, signal);
      signal.throwIfAborted();
      this.reading = new Reading(text, checked, this.caches, this.workers);
      this.caches = this.reading.graphs.map(({ cache }) => cache);
      onRead(this.reading);
    } catch (error) {
      if (signal.aborted) return;
      onFault(error);
    }
    this.lastCost = performance.now() - start;
    this.release();
  }

  private release(): void {
    this.drop = undefined;
    const { waiting } = this;
    this.waiting = [];
    for (const resolve of waiting) resolve(this.reading);
  }
}

/** The open documents. They come from the client alone: the server reads no files. */
export class Documents {
  private readonly texts = new TextDocuments(TextDocument);
  private readonly open = new Map<string, OpenDocument>();

  constructor(connection: Connection, workers: Workers, { onRead, onClose }: Listeners) {
    this.texts.onDidChangeContent(({ document }) => {
      const open = this.open.get(document.uri) ?? new OpenDocument(workers);
      this.open.set(document.uri, open);
      open.schedule(document, onRead, (error) => {
        onClose(document.uri);
        connection.console.error(
          `Cubic could not read ${document.uri}: ${error instanceof Error ? error.stack : error}`,
        );
      });
    });
    this.texts.onDidClose(({ document: { uri } }) => {
      this.open.get(uri)?.close();
      this.open.delete(uri);
      onClose(uri);
    });
    this.texts.listen(connection);
  }

  version(uri: string): number | undefined {
    return this.texts.get(uri)?.version;
  }

  /** Of the latest text, once that has been read. Undefined when the document is not open. */
  async reading(uri: string): Promise<Reading | undefined> {
    return this.open.get(uri)?.whenRead();
  }

  /** Those that are up to date. */
  readings(): Reading[] {
    return [...this.open.values()].flatMap(({ reading }) => reading ?? []);
  }
}
