import type { PageMessage, SavedState } from '../../src-core/protocol';

interface Host {
  postMessage(message: PageMessage): void;
  getState(): unknown;
  setState(state: SavedState): void;
}

declare function acquireVsCodeApi(): Host;

export const host = acquireVsCodeApi();
