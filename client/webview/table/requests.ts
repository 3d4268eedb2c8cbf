import type { TablePageMessage, TableRequest } from '../../../src-core/protocol';
import { host } from '../host';

export const tellHost = (message: TablePageMessage): void => host.postMessage(message);

export const ask = (request: TableRequest): void => tellHost({ type: 'table', request });
