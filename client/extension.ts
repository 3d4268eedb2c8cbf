import type { ExtensionContext } from 'vscode';
import { registerViewer } from './collection';
import { registerCommands } from './commands';
import { Connection } from './connection';
import { registerTourPanel } from './panel';
import { registerStatusBar } from './status-bar';
import { rememberActiveEditor } from './text-in-view';

let connection: Connection | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  connection = new Connection(context);
  context.subscriptions.push(rememberActiveEditor());
  const panel = registerTourPanel(context, connection);
  context.subscriptions.push(
    ...registerCommands(context.extensionUri, connection, panel),
    ...registerViewer(context.extensionUri, connection),
    ...registerStatusBar(connection),
  );
  await connection.start();
}

export function deactivate(): Promise<void> | undefined {
  return connection?.stop();
}
