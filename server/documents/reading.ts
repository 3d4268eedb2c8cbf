import type { Position, Range, TextEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { neighboursOf } from '../../src-core/graph';
import {
  countWhile,
  type CubicFile,
  type Edit,
  endOfLine,
  type SourceCheck,
  type SourceGraph,
  type Span,
  startOfLine,
  touches,
  type Word,
  words,
} from '../../src-core/language';
import type { Workers } from '../jobs/workers';
import { carryOver, type GraphCache } from './graph-cache';
import type { CheckedFile } from './read-text';

/** One graph of a document. */
export interface GraphView {
  readonly index: number;
  readonly source: SourceGraph;
  readonly check: SourceCheck;
  readonly cache: GraphCache;
}

/** The first few, whatever the vertex's degree. */
export function neighboursIn({ check: { simple, graph } }: GraphView, vertex: number, most = 6): number[] {
  if (graph) return neighboursOf(graph, vertex);
  const found: number[] = [];
  for (
    let end = simple.ends.indexOf(vertex);
    end >= 0 && found.length < most;
    end = simple.ends.indexOf(vertex, end + 1)
  ) {
    found.push(simple.ends[end ^ 1]);
  }
  return found;
}

export function fileStem(uri: string): string {
  const last =
    uri
      .replace(/[?#].*/, '')
      .split(/[/:]/)
      .at(-1) ?? '';
  // Unlike decodeURIComponent, this leaves a stray "%" alone.
  const decoded = new URLSearchParams(`name=${last.replace(/[+&]/g, encodeURIComponent)}`).get('name');
  return decoded?.replace(/\.cubic$/i, '') || 'graph';
}

/** One version of a document, read and checked. Positions can be converted only until the next edit. */
export class Reading {
  readonly uri: string;
  readonly version: number;
  readonly text: string;
  readonly file: CubicFile;
  readonly graphs: readonly GraphView[];

  constructor(
    private readonly document: TextDocument,
    { file, checks }: CheckedFile,
    earlierCaches: readonly GraphCache[],
    workers: Workers,
  ) {
    this.uri = document.uri;
    this.version = document.version;
    this.text = document.getText();
    this.file = file;
    const caches = carryOver(
      earlierCaches,
      checks.map(({ simple }) => simple),
      workers,
    );
    this.graphs = this.file.graphs.map((source, index) => ({
      index,
      source,
      check: checks[index],
      cache: caches[index],
    }));
  }

  offset(position: Position): number {
    return this.document.offsetAt(position);
  }

  span({ start, end }: Range): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  range({ start, end }: Span): Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.range(edit), newText: edit.text }));
  }

  /** The graph at the offset, or else the nearest before it, or else the first. */
  graphNear(offset: number): GraphView | undefined {
    return this.graphs[
      Math.max(0, countWhile(this.graphs.length, (index) => this.graphs[index].source.start <= offset) - 1)
    ];
  }

  graphAt(offset: number): GraphView | undefined {
    const view = this.graphNear(offset);
    return view && touches(view.source, offset) ? view : undefined;
  }

  /** The words of the lines that the span touches, and of any `lcf` list that runs into them. */
  wordsOnLines({ start, end }: Span): Generator<Word> {
    const { text, file } = this;
    let from = startOfLine(text, start);
    const before =
      file.generators[countWhile(file.generators.length, (index) => file.generators[index].start < from) - 1];
    if (before?.kind === 'lcf' && (before.end > from || text.slice(before.end, from).trim() === '')) {
      from = before.start;
    }
    return words(text, from, endOfLine(text, end));
  }
}
