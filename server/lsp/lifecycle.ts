// LSP allows requests only between `initialize` and `shutdown`, and its library leaves that to the server.
import { type Connection, ErrorCodes, Message, type MessageStrategy, ResponseError } from 'vscode-languageserver';

/** A strategy cannot answer a request, only pass it on. So one that is refused is passed on under this name. */
const REFUSED = '$/cubic/refused';

const REFUSALS = {
  new: { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized yet.' },
  running: { code: ErrorCodes.InvalidRequest, message: 'The server is initialized already.' },
  'shut down': { code: ErrorCodes.InvalidRequest, message: 'The server is shut down.' },
};
type Phase = keyof typeof REFUSALS;

export class Lifecycle implements MessageStrategy {
  private phase: Phase = 'new';

  handleMessage(message: Message, next: (message: Message) => void | Promise<void>): void | Promise<void> {
    if (Message.isNotification(message)) {
      return this.phase === 'running' || message.method === 'exit' ? next(message) : undefined;
    }
    if (!Message.isRequest(message)) return next(message);
    const isAllowed = this.phase === (message.method === 'initialize' ? 'new' : 'running');
    if (!isAllowed) {
      const refused = { ...message, method: REFUSED, params: undefined };
      return next(refused);
    }
    this.phase = message.method === 'shutdown' ? 'shut down' : 'running';
    return next(message);
  }

  answerRefusals(connection: Connection): void {
    connection.onRequest(REFUSED, () => new ResponseError(REFUSALS[this.phase].code, REFUSALS[this.phase].message));
  }
}
