import type { HostMessage } from '../../src-core/protocol/panel';
import { readSavedState } from '../../src-core/protocol/panel-state';
import { App } from './app';
import { host } from './host';
import { LayoutRunner } from './layout-runner';
import './style.css';

let app: App | undefined;

addEventListener('message', ({ data: message, origin }: MessageEvent<HostMessage>) => {
  if (origin !== window.origin) return;
  switch (message.type) {
    case 'start':
      app ??= new App(new LayoutRunner(message.layoutWorker), readSavedState(host.getState()));
      return app.update(message.model);
    case 'update':
      return app?.update(message.changes);
    case 'export':
      return app?.export(message.format);
  }
});

host.postMessage({ type: 'ready' });
