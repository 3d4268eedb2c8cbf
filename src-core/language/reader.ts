import { LIMITS, overLimit } from '../base';
import { LimitExceeded, newBudget } from './budget';
import { Evaluator } from './evaluator';
import type { BuiltGraph } from './graph-builder';
import { parseItems } from './items';
import { pinsOf, type PinStatement, resolvePins } from './positions';
import { Scopes } from './scopes';
import { runSteps, type Steps } from './steps';
import * as s from './syntax';

/** The span is the block's, or the whole file's if it has no blocks. */
export interface SourceGraph extends BuiltGraph, s.Span {
  readonly name: string;
  /** From `graph` to the end of the name. */
  readonly header?: s.Span;
  readonly pinStatements: readonly PinStatement[];
  /** x and y of each vertex in turn, NaN where `at` gives none. Absent if it gives none at all. */
  readonly positions?: Float64Array;
  /** False when its text has an error, so that this may not be the graph that was meant. */
  readonly complete: boolean;
  /** Those about its text. `checkSource` adds those about the graph. */
  readonly diagnostics: readonly s.SourceDiagnostic[];
}

export interface CubicFile {
  readonly graphs: readonly SourceGraph[];
  /** Those outside every graph. */
  readonly diagnostics: readonly s.SourceDiagnostic[];
  readonly variables: readonly s.Variable[];
  /** Every `for`, `lcf` and `graph6`, in the order of the text. Other statements are evaluated and forgotten. */
  readonly generators: readonly (s.ForStatement | s.LcfStatement | s.Graph6Statement)[];
}

const MAX_ERRORS = 1000;

interface Draft {
  readonly evaluator: Evaluator;
  readonly diagnostics: s.SourceDiagnostic[];
}

/** A block with neither `graph` nor `loop` follows an error, and only keeps the braces in step. */
interface Block {
  readonly brace: s.Span;
  readonly graph?: s.GraphHeader;
  readonly loop?: s.ForStatement;
}

/** Nests the parser's flat items into blocks, and evaluates each statement as soon as it is whole. */
class Reader {
  private readonly budget = newBudget();
  private readonly scopes = new Scopes((diagnostic) => this.report(diagnostic));
  private readonly graphs: SourceGraph[] = [];
  private readonly generators: CubicFile['generators'][number][] = [];
  private readonly blocks: Block[] = [];
  /** The innermost of `blocks` that is a loop is the last here. */
  private readonly loops: s.ForStatement[] = [];
  private readonly outside = this.newDraft();
  private draft = this.outside;
  private firstOutside?: s.Span;
  private awaitingBrace?: s.GraphHeader | s.ForStatement;
  private previous?: s.Item;
  private errors = 0;
  private warnings = 0;

  constructor(
    private readonly text: string,
    private readonly defaultName: string,
  ) {}

  *read(): Steps<CubicFile> {
    const finished = yield* this.readItems();
    if (finished) this.missBrace();
    yield* this.closeAll(this.text.length, finished ? 'the end of the file' : undefined);
    const { graphs, outside, firstOutside, text } = this;
    if (graphs.length === 0 && (firstOutside || outside.diagnostics.length > 0)) {
      graphs.push(yield* this.finish(outside, this.defaultName, { start: 0, end: text.length }));
      return { graphs, diagnostics: [], variables: this.scopes.variables, generators: this.generators };
    }
    const message = 'Expected "graph": in a file with graph blocks, every edge belongs inside one.';
    if (firstOutside) outside.diagnostics.push(s.textDiagnostic('syntax', firstOutside, message));
    return { graphs, diagnostics: outside.diagnostics, variables: this.scopes.variables, generators: this.generators };
  }

  /** False when a limit stopped it. */
  private *readItems(): Steps<boolean> {
    let place: s.Span = { start: 0, end: 1 };
    try {
      if (this.text.length > LIMITS.fileBytes) throw new LimitExceeded(overLimit('fileBytes', 'This file'));
      for (const items of parseItems(this.text)) {
        for (const item of items) {
          place = item;
          if (this.errors >= MAX_ERRORS) throw new LimitExceeded(`This file has more than ${MAX_ERRORS} errors.`);
          const rest = this.take(item);
          if (rest) yield* rest;
          this.previous = item;
        }
        yield;
      }
      return true;
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      this.draft.diagnostics.push(
        s.textDiagnostic('limit', place, `${error.message} It is not read beyond this point.`),
      );
      return false;
    }
  }

  private newDraft(): Draft {
    return { evaluator: new Evaluator(this.budget, (diagnostic) => this.report(diagnostic)), diagnostics: [] };
  }

  private report(diagnostic: s.SourceDiagnostic): void {
    const isError = diagnostic.severity === 'error';
    const earlier = isError ? this.errors : this.warnings;
    if (earlier < MAX_ERRORS || diagnostic.code === 'limit') this.draft.diagnostics.push(diagnostic);
    if (isError) this.errors++;
    else this.warnings++;
  }

  /** Returns what is left to do, if that may take long. */
  private take(item: s.Item): Steps | undefined {
    if (item.kind === '{') {
      this.open(item);
      return undefined;
    }
    this.missBrace();
    // A header's error waits for its brace, so that it is filed under the graph that the brace opens.
    if (item.kind === 'graph') return this.takeHeader(item);
    if (item.error) this.report(item.error);
    if (item.kind === 'unreadable') return undefined;
    if (item.kind !== '}') return this.takeStatement(item);
    if (this.blocks.length > 0) return this.close(item.end);
    this.report(s.textDiagnostic('syntax', item, 'Expected a statement, but found a "}" that closes nothing.'));
    return undefined;
  }

  private *takeHeader(header: s.GraphHeader): Steps {
    yield* this.closeAll(this.previous?.end ?? 0, 'the next graph');
    this.awaitingBrace = header;
  }

  private takeStatement(statement: s.Statement): Steps | undefined {
    const { kind } = statement;
    if (kind === 'at' && this.loops.length > 0) {
      this.report(s.textDiagnostic('syntax', statement, 'Expected "}" first: "at" belongs outside every loop.'));
      return undefined;
    }
    const size = this.scopes.resolve(statement);
    if (this.loops.length > 0 || kind === 'let' || kind === 'for' || kind === 'lcf' || kind === 'graph6') {
      this.budget.heldTokens.spend(size);
    }
    if (kind === 'for') {
      statement.headerEnd = statement.end;
      this.awaitingBrace = statement;
      return undefined;
    }
    if (kind === 'let') statement.variable = this.scopes.declare('let', statement.name, statement.end);
    if (kind === 'lcf' || kind === 'graph6') this.generators.push(statement);
    return this.place(statement);
  }

  private place(statement: s.Statement): Steps | undefined {
    if (this.loops.length > 0) {
      this.loops[this.loops.length - 1].body.push(statement);
      return undefined;
    }
    if (this.draft === this.outside && statement.kind !== 'let') {
      this.firstOutside ??= {
        start: statement.start,
        end: statement.kind === 'for' ? statement.headerEnd : statement.end,
      };
    }
    return this.draft.evaluator.run(statement);
  }

  private missBrace(): void {
    const header = this.awaitingBrace;
    if (!header) return;
    this.awaitingBrace = undefined;
    if (!header.error) this.report(s.textDiagnostic('syntax', header, 'Expected "{" after this.'));
    else if (header.kind === 'graph') this.report(header.error);
  }

  private open(brace: s.Span): void {
    if (this.blocks.length === LIMITS.nesting) throw new LimitExceeded(overLimit('nesting', 'This block'));
    const header = this.awaitingBrace;
    this.awaitingBrace = undefined;
    this.scopes.enter();
    if (header?.kind === 'graph') {
      this.budget.graphs.spend(1);
      this.draft = this.newDraft();
      if (header.error) this.report(header.error);
      this.blocks.push({ brace, graph: header });
    } else if (header) {
      header.variable = this.scopes.declare('for', header.name, brace.start);
      this.generators.push(header);
      this.loops.push(header);
      this.blocks.push({ brace, loop: header });
    } else {
      if (!this.previous?.error) {
        this.report(s.textDiagnostic('syntax', brace, 'Expected "graph NAME" or "for i in FROM..TO" before "{".'));
      }
      this.blocks.push({ brace });
    }
  }

  private *close(end: number): Steps {
    const { graph, loop } = this.blocks.pop() as Block;
    this.scopes.leave(end);
    if (loop) {
      loop.end = end;
      this.loops.pop();
      yield* this.place(loop) ?? [];
    } else if (graph) {
      const header = { start: graph.start, end: graph.name?.end ?? graph.start + 'graph'.length };
      const name = graph.name?.name ?? this.defaultName;
      const finished = yield* this.finish(this.draft, name, { start: graph.start, end });
      this.graphs.push({ ...finished, header });
      this.draft = this.outside;
    }
  }

  private *closeAll(end: number, before: string | undefined): Steps {
    while (this.blocks.length > 0) {
      const { brace } = this.blocks[this.blocks.length - 1];
      if (before) this.report(s.textDiagnostic('syntax', brace, `Expected a "}" for this "{" before ${before}.`));
      yield* this.close(end);
    }
  }

  private *finish({ evaluator, diagnostics }: Draft, name: string, span: s.Span): Steps<SourceGraph> {
    const complete = this.errors < MAX_ERRORS && diagnostics.every(({ severity }) => severity !== 'error');
    const built = yield* evaluator.finish();
    const positions = resolvePins(pinsOf(evaluator), built.vertexNames, (diagnostic) => {
      // After an error, the vertex may only be unread.
      if (complete && diagnostics.length < MAX_ERRORS) diagnostics.push(diagnostic);
    });
    return { ...built, ...span, name, complete, diagnostics, pinStatements: evaluator.pinStatements, positions };
  }
}

/** Always gives a result: faults are diagnostics. `defaultName` names the graph of a file without `graph` blocks. */
export function readCubic(text: string, defaultName: string): CubicFile {
  return runSteps(readCubicInSteps(text, defaultName));
}

/** `readCubic`, for a caller that has other things to do meanwhile. */
export function readCubicInSteps(text: string, defaultName: string): Steps<CubicFile> {
  return new Reader(text, defaultName).read();
}
