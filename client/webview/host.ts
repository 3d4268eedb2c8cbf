import type { PageMessage, SavedState, TablePageMessage } from '../../src-core/protocol';

interface Host {
  postMessage(message: PageMessage | TablePageMessage): void;
  getState(): unknown;
  setState(state: SavedState): void;
}

declare function acquireVsCodeApi(): Host;

export const host = acquireVsCodeApi();
