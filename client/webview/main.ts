import { type HostMessage, readSavedState } from '../../src-core/protocol';
import { App } from './app';
import { byId } from './dom';
import { host } from './host';
import { LayoutRunner } from './layout-runner';
import './style.css';

host.postMessage({ type: 'ready' });

const app = new App(new LayoutRunner(byId<HTMLScriptElement>('layoutWorker').text), readSavedState(host.getState()));

addEventListener('message', ({ data: message, origin }: MessageEvent<HostMessage>) => {
  if (origin !== window.origin) return;
  if (message.type === 'update') app.update(message.changes);
  else if (message.type === 'description') app.card.answer(message.id, message.paragraphs);
  else if (message.type === 'edited') app.editor.finish(message);
  else if (message.type === 'export') app.export(message.format);
});
