import type { PageMessage } from '../../src-core/protocol/panel';
import type { SavedState } from '../../src-core/protocol/panel-state';

interface Host {
  postMessage(message: PageMessage): void;
  getState(): unknown;
  setState(state: SavedState): void;
}

declare function acquireVsCodeApi(): Host;

export const host = acquireVsCodeApi();
