import { type Disposable, type TextEditor, type Uri, window } from 'vscode';
import type { Connection } from '../connection';
import { isCubicEditor } from '../documents';
import { cubicEditorsInView } from '../text-in-view';

/** A new editor gets its cursor a moment after it becomes active, and a held arrow key passes many graphs. */
const REST_MS = 60;

export interface GraphAtCursor {
  readonly uri: Uri;
  readonly graphIndex: number;
  readonly graphName?: string;
}

/** Tells which graph the cursor is in, whenever the user has moved it or turned to another .cubic editor. */
export class CursorWatch implements Disposable {
  private readonly subscriptions: Disposable[];
  private editor = window.activeTextEditor;
  private version = this.editor?.document.version;
  private timer: NodeJS.Timeout | undefined;
  /** Counts the looks, so that an overtaken one can drop out. */
  private looks = 0;

  constructor(
    private readonly connection: Connection,
    private readonly isWanted: () => boolean,
    private readonly report: (graph: GraphAtCursor) => void,
  ) {
    this.subscriptions = [
      // Coming back from the panel is no move: a graph that was picked there stays.
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor !== this.editor) this.lookSoon(editor);
      }),
      window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
        if (textEditor !== window.activeTextEditor) return;
        const isPushedByEdit = kind === undefined && textEditor.document.version !== this.version;
        this.version = textEditor.document.version;
        if (!isPushedByEdit) this.lookSoon(textEditor);
      }),
    ];
  }

  dispose(): void {
    this.cancel();
    this.subscriptions.forEach((subscription) => subscription.dispose());
  }

  /** A command has chosen a graph of that text, which outranks the moves so far. */
  yieldTo(uri: Uri): void {
    this.cancel();
    this.editor = cubicEditorsInView().find(({ document }) => document.uri.toString() === uri.toString());
  }

  lookSoon(editor: TextEditor | undefined): void {
    if (!isCubicEditor(editor)) return;
    this.cancel();
    this.editor = editor;
    this.version = editor.document.version;
    if (this.isWanted()) this.timer = setTimeout(() => void this.look(editor), REST_MS);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.looks++;
  }

  private async look({ document, selection }: TextEditor): Promise<void> {
    const { looks } = this;
    const { uri } = document;
    const { line, character } = selection.active;
    const summary = await this.connection
      .request('cubic/summary', { uri: uri.toString(), position: { line, character } })
      .catch(() => null);
    if (looks !== this.looks || document.isClosed) return;
    this.report({ uri, graphIndex: summary?.graphIndex ?? 0, graphName: summary?.name });
  }
}
