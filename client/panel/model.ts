import { EventEmitter } from 'vscode';
import { EMPTY_MODEL, type PanelModel } from '../../src-core/protocol';

/** The host's copy of what the page shows, from which a page that loads anew is filled. */
export class Model {
  now = EMPTY_MODEL;
  private readonly changed = new EventEmitter<Partial<PanelModel>>();
  readonly onChange = this.changed.event;

  update(changes: Partial<PanelModel>): void {
    this.now = { ...this.now, ...changes };
    this.changed.fire(changes);
  }
}
