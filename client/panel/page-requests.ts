import { env } from 'vscode';
import { spellVertex } from '../../src-core/language';
import type { GraphRef, HostMessage, PageMessage } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showBriefly } from '../messages';
import { askFormat, saveExport } from './export';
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
    /** The file that exports go beside, if the graph's own text is in none. */
    private readonly file?: string,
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
      case 'needArgument':
        return solving.needArgument();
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
    if (format === 'certificate') return this.exportCertificate();
    showPage?.();
    this.post({ type: 'export', format });
  }

  private async exportCertificate(): Promise<void> {
    const current = this.current();
    const { subject } = this.model.now;
    if (!current || !subject) throw new Error('There is no graph to certify.');
    const reply = await this.connection.request('cubic/certificate', current);
    if (reply.status === 'failed') throw new Error(reply.message);
    if (reply.status === 'stale') throw new Error('The graph changed before its certificate was ready.');
    if (reply.status !== 'done') return;
    await saveExport('certificate', reply.value, subject.graphNames[subject.graphIndex], this.file ?? subject.uri);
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
