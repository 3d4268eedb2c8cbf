// The language server. Its transport is on the command line: --stdio or --node-ipc.
import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { serveCubicRequests } from './lsp/cubic-requests';
import { Lifecycle } from './lsp/lifecycle';
import { Session } from './lsp/session';
import { capabilitiesFor, serveStandardRequests } from './lsp/standard-requests';

const lifecycle = new Lifecycle();
const connection = createConnection({ messageStrategy: lifecycle });
lifecycle.answerRefusals(connection);
const session = new Session(connection, join(__dirname, 'server-worker.js'));
connection.onInitialize((params) => {
  session.initialize(params);
  return { capabilities: capabilitiesFor(params.capabilities), serverInfo: { name: 'Cubic' } };
});
serveStandardRequests(session);
serveCubicRequests(session);
connection.listen();
