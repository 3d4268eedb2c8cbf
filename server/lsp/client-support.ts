// The features answer in LSP's richest forms. These give each client the form that it has said it takes.
import {
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionItem,
  type CompletionList,
  type Diagnostic,
  type DocumentSymbol,
  MarkupKind,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver';
import { SERVER_EDIT_COMMAND } from '../../src-core/protocol';
import type { Reading } from '../documents/reading';
import { MARKDOWN, type Markup, PLAIN_TEXT } from '../features/markup';

/** The client lists its formats in order of preference. */
export const hoverMarkup = (client: ClientCapabilities): Markup =>
  client.textDocument?.hover?.contentFormat?.[0] === MarkupKind.Markdown ? MARKDOWN : PLAIN_TEXT;

export function fitSymbols(
  client: ClientCapabilities,
  { uri }: Reading,
  symbols: DocumentSymbol[],
): DocumentSymbol[] | SymbolInformation[] {
  const support = client.textDocument?.documentSymbol;
  // A client that lists no kinds knows only those of LSP's first version.
  const kindOf = ({ kind }: DocumentSymbol): SymbolKind =>
    kind <= SymbolKind.Array || support?.symbolKind?.valueSet ? kind : SymbolKind.Variable;
  const nested = (symbol: DocumentSymbol): DocumentSymbol => ({
    ...symbol,
    kind: kindOf(symbol),
    children: symbol.children?.map(nested),
  });
  const flat = (symbol: DocumentSymbol, containerName?: string): SymbolInformation[] => [
    { name: symbol.name, kind: kindOf(symbol), location: { uri, range: symbol.range }, containerName },
    ...(symbol.children ?? []).flatMap((child) => flat(child, symbol.name)),
  ];
  return support?.hierarchicalDocumentSymbolSupport ? symbols.map(nested) : symbols.flatMap((symbol) => flat(symbol));
}

/** Without literals, an action is a command, and the server asks the client to make its edit. */
export function fitActions(
  client: ClientCapabilities,
  { uri, version }: Reading,
  actions: CodeAction[],
): (CodeAction | Command)[] {
  if (client.textDocument?.codeAction?.codeActionLiteralSupport) return actions;
  return actions.flatMap(({ title, command, edit }) => {
    if (command) return [command];
    return client.workspace?.applyEdit
      ? [{ title, command: SERVER_EDIT_COMMAND, arguments: [uri, version, edit] }]
      : [];
  });
}

export function fitCompletions(client: ClientCapabilities, list: CompletionList): CompletionList {
  if (client.textDocument?.completion?.completionItem?.labelDetailsSupport) return list;
  const plain = ({ labelDetails, ...item }: CompletionItem): CompletionItem => ({
    ...item,
    detail: item.detail ?? labelDetails?.description,
  });
  return { ...list, items: list.items.map(plain) };
}

export function fitDiagnostics(client: ClientCapabilities, diagnostics: Diagnostic[]): Diagnostic[] {
  if (client.textDocument?.publishDiagnostics?.relatedInformation) return diagnostics;
  return diagnostics.map((diagnostic) => ({ ...diagnostic, relatedInformation: undefined }));
}
