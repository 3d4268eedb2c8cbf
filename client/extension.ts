import type { ExtensionContext } from 'vscode';
import { Connection } from './connection';
import { registerStatusBar } from './status-bar';

let connection: Connection | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  connection = new Connection(context);
  context.subscriptions.push(...registerStatusBar(connection));
}

export function deactivate(): Promise<void> | undefined {
  return connection?.stop();
}
