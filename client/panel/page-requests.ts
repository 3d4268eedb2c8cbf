import { env } from 'vscode';
import { spellVertex } from '../../src-core/language';
import type { GraphRef, HostMessage, PageMessage } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showBriefly } from '../messages';
import { askFormat } from './export';
import type { Model } from './model';
import type { Solving } from './solving';

/** Does what a page asks about its graph, in the same way for the tour panel and for the viewer of graph files. */
export class PageRequests {
  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    private readonly solving: Solving,
    private readonly current: () => Required<GraphRef> | undefined,
    private readonly post: (message: HostMessage) => void,
  ) {}

  /** Ignores the messages that depend on where the graph comes from. */
  async receive(message: PageMessage): Promise<void> {
    const { solving, model } = this;
    switch (message.type) {
      case 'ready':
        return this.post({ type: 'update', changes: model.now });
      case 'stop':
        return solving.stop();
      case 'resume':
        return solving.resume();
      case 'needTrace':
        return solving.needTrace();
      case 'pickMethod':
        return solving.useMethod(message.method);
      case 'pickMode':
        return model.update({ mode: message.mode });
      case 'describe': {
        const graph = this.current();
        const asked = graph && this.connection.request('cubic/describe', { ...graph, part: message.part });
        return this.post({ type: 'description', id: message.id, paragraphs: (await asked?.catch(() => null)) ?? null });
      }
      case 'copyWalk':
        return this.copyWalk();
      case 'askExport':
        return this.askExport();
    }
  }

  /** `showPage` is called once a format is chosen. */
  async askExport(showPage?: () => void): Promise<void> {
    const format = await askFormat();
    if (!format) return;
    showPage?.();
    this.post({ type: 'export', format });
  }

  private async copyWalk(): Promise<void> {
    const { walk } = this.solving;
    const current = this.current();
    const graph = this.model.now.graph ?? (current && (await this.connection.request('cubic/graph', current)));
    if (!walk || !graph) throw new Error('There is no walk to copy.');
    await env.clipboard.writeText(walk.map((vertex) => spellVertex(graph.vertexNames[vertex])).join(' -- '));
    showBriefly(`Copied the walk of ${walk.length - 1} steps`);
  }
}
