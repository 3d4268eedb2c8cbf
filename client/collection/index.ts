import { commands, type Disposable, Uri, window } from 'vscode';
import type { Connection } from '../connection';
import { showFailure } from '../messages';
import { Viewer } from './viewer';

const VIEW_TYPE = 'cubic.graphs';

/** The Explorer's menu passes the file. */
async function viewGraphs(resource: unknown): Promise<void> {
  const active = window.activeTextEditor?.document;
  const given = resource instanceof Uri ? resource : active?.uri;
  const file = given ?? (await window.showOpenDialog({ title: 'View Graphs', openLabel: 'View' }))?.[0];
  if (!file) return;
  if (file.scheme === 'untitled') throw new Error('Save the text first: the viewer shows a file.');
  await commands.executeCommand('vscode.openWith', file, VIEW_TYPE);
}

/** The read-only editor of graph files. */
export function registerViewer(extensionUri: Uri, connection: Connection): Disposable[] {
  return [
    commands.registerCommand('cubic.viewGraphs', (resource: unknown) => viewGraphs(resource).catch(showFailure)),
    window.registerCustomEditorProvider(
      VIEW_TYPE,
      {
        openCustomDocument: (uri: Uri) => ({ uri, dispose: () => undefined }),
        resolveCustomEditor: ({ uri }, panel) => new Viewer(uri, panel, connection).start(extensionUri),
      },
      { webviewOptions: { retainContextWhenHidden: true } },
    ),
  ];
}
