// The requests of LSP itself.
import {
  type CancellationToken,
  type ClientCapabilities,
  CodeActionKind,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { SERVER_EDIT_COMMAND, SERVER_SOLVE_COMMAND } from '../../src-core/protocol';
import type { Reading } from '../documents/reading';
import { codeActions, conversions } from '../features/code-actions';
import { completion } from '../features/completion';
import { formatting } from '../features/formatting';
import { hover } from '../features/hover';
import { inlayHints } from '../features/inlay-hints';
import { definition, highlights, references } from '../features/navigation';
import { foldingRanges, outline } from '../features/outline';
import { prepareRename, rename } from '../features/rename';
import { LEGEND, semanticTokens } from '../features/semantic-tokens';
import { solveAndTell } from '../features/solving';
import { codeLenses, tourActions } from '../features/summary';
import { fitActions, fitCompletions, fitSymbols, hoverMarkup } from './client-support';
import type { Session } from './session';

const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, CodeActionKind.Source];

export const capabilitiesFor = ({ textDocument }: ClientCapabilities): ServerCapabilities => ({
  textDocumentSync: TextDocumentSyncKind.Incremental,
  hoverProvider: true,
  completionProvider: { triggerCharacters: [' '] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  inlayHintProvider: true,
  codeLensProvider: {},
  codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport ? { codeActionKinds: ACTION_KINDS } : true,
  executeCommandProvider: { commands: [SERVER_SOLVE_COMMAND, SERVER_EDIT_COMMAND] },
});

async function applyEdit({ connection, documents }: Session, [uri, version, edit]: unknown[]): Promise<null> {
  if (documents.version(String(uri)) !== version) {
    throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed since this action was offered.');
  }
  await connection.workspace.applyEdit({ edit: edit as WorkspaceEdit });
  return null;
}

export function serveStandardRequests(session: Session): void {
  const { connection, documents, workers } = session;

  /**
   * A request is about the text as it was when the request came. If that has changed by the time of the answer, there
   * is none.
   */
  const on =
    <Params extends { textDocument: { uri: string } }, Result>(
      feature: (reading: Reading, params: Params) => Result | Promise<Result>,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Result> => {
      const { uri } = params.textDocument;
      const version = documents.version(uri);
      const requireWanted = (): void => {
        if (token.isCancellationRequested) {
          throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
        }
        if (documents.version(uri) !== version) {
          throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
        }
      };
      const reading = await documents.reading(uri);
      requireWanted();
      // The protocol allows null for each of these requests.
      const result = reading ? await feature(reading, params) : (null as Result);
      requireWanted();
      return result;
    };

  connection.onHover(
    on((reading, { position }) => hover(reading, reading.offset(position), workers, hoverMarkup(session.client))),
  );
  connection.onCompletion(
    on((reading, { position, context }) =>
      fitCompletions(session.client, completion(reading, reading.offset(position), context?.triggerCharacter === ' ')),
    ),
  );
  connection.onDefinition(on((reading, { position }) => definition(reading, reading.offset(position))));
  connection.onReferences(
    on((reading, { position, context }) => references(reading, reading.offset(position), context.includeDeclaration)),
  );
  connection.onDocumentHighlight(on((reading, { position }) => highlights(reading, reading.offset(position))));
  connection.onPrepareRename(on((reading, { position }) => prepareRename(reading, reading.offset(position))));
  connection.onRenameRequest(
    on((reading, { position, newName }) => rename(reading, reading.offset(position), newName)),
  );
  connection.onDocumentSymbol(on((reading) => fitSymbols(session.client, reading, outline(reading))));
  connection.onFoldingRanges(on(foldingRanges));
  connection.languages.semanticTokens.on(on((reading) => semanticTokens(reading)));
  connection.languages.semanticTokens.onRange(on((reading, { range }) => semanticTokens(reading, reading.span(range))));
  connection.onDocumentFormatting(on((reading, { options }) => formatting(reading, options)));
  connection.onDocumentRangeFormatting(on((reading, { options, range }) => formatting(reading, options, range)));
  connection.languages.inlayHint.on(on((reading, { range }) => inlayHints(session, reading, reading.span(range))));
  connection.onCodeLens(on((reading) => codeLenses(reading, session.options)));
  connection.onCodeAction(
    on(async (reading, params) => {
      const changes = codeActions(reading, params, session.settings);
      const edits = [...(await conversions(reading, params, session.settings)), ...changes];
      return fitActions(session.client, reading, [...edits, ...tourActions(reading, params, session.options)]);
    }),
  );
  connection.onExecuteCommand(({ command, arguments: given = [] }, token) => {
    if (command === SERVER_SOLVE_COMMAND) return solveAndTell(session, given, token);
    if (command === SERVER_EDIT_COMMAND) return applyEdit(session, given);
    return new ResponseError(ErrorCodes.InvalidParams, `There is no command "${command}".`);
  });
}
