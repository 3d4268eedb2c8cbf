// The language server. Its transport is on the command line: --stdio or --node-ipc.
import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { serveCubicRequests } from './lsp/cubic-requests';
import { Session } from './lsp/session';
import { CAPABILITIES, serveStandardRequests } from './lsp/standard-requests';

const connection = createConnection();
const session = new Session(connection, join(__dirname, 'server-worker.js'));
connection.onInitialize((params) => {
  session.initialize(params);
  return { capabilities: CAPABILITIES, serverInfo: { name: 'Cubic' } };
});
serveStandardRequests(session);
serveCubicRequests(session);
connection.listen();
