// Says of the vertex or edge that is pointed at, or picked by keyboard, what the text's hover says.
import { describePart, type GraphPart, type Paragraph } from '../../src-core/explain';
import { EMPTY_MODEL, type PanelModel } from '../../src-core/protocol';
import { placeCard } from './card-place';
import { byId, element, setContent } from './dom';
import { host } from './host';
import { graphOf, usesOf } from './scenes';
import type { Stage } from './stage';
import { valueOf } from './summary';

/** A pointer that is only passing opens no card. */
const REST_MS = 250;
/** After this long without the server's description, the card shows what the page itself knows. */
const ANSWER_TIMEOUT_MS = 400;
const DESCRIBED_FROM = ['graph', 'walk', 'trace'] as const;

export class HoverCard {
  private readonly card = byId('card');
  private model = EMPTY_MODEL;
  /** Of the scene. */
  private subject: GraphPart | undefined;
  /** Of the latest question: an answer to an earlier one is dropped. */
  private id = 0;
  private timer = 0;

  constructor(private readonly stage: Stage) {
    stage.onMarked(() => this.followMarks());
  }

  follow(model: PanelModel): void {
    const changed = DESCRIBED_FROM.some((field) => model[field] !== this.model[field]);
    this.model = model;
    if (changed) this.askSoon();
  }

  answer(id: number, paragraphs: readonly Paragraph[] | null): void {
    if (id !== this.id) return;
    clearTimeout(this.timer);
    const shown = paragraphs ?? this.fromModel();
    const phrasesOf = (paragraph: Paragraph): (Node | string)[] =>
      paragraph.map(({ text, bold }) => (bold ? element('strong', '', text) : text));
    this.card.hidden = shown.length === 0;
    setContent(this.card, ...shown.map((paragraph) => element('p', '', ...phrasesOf(paragraph))));
    this.place();
  }

  private followMarks(): void {
    // A card would be in the way of someone who is drawing.
    const subject = byId('picture').classList.contains('drawing') ? undefined : this.stage.described();
    if (subject?.kind === this.subject?.kind && subject?.index === this.subject?.index) {
      this.place();
      return;
    }
    this.subject = subject;
    this.card.hidden = true;
    this.askSoon();
  }

  private askSoon(): void {
    clearTimeout(this.timer);
    this.id++;
    if (this.subject) this.timer = window.setTimeout(() => this.ask(), REST_MS);
  }

  private ask(): void {
    const { id } = this;
    const part = this.partOfGraph();
    this.timer = window.setTimeout(() => this.answer(id, null), part ? ANSWER_TIMEOUT_MS : 0);
    if (part) host.postMessage({ type: 'describe', id, part });
  }

  /** A step of Explain numbers its edges in its own way, and has some that the graph lacks. */
  private partOfGraph(): GraphPart | undefined {
    const { subject, stage } = this;
    const { graph } = this.model;
    const drawnCount = stage.drawing?.scene.graph.n ?? 0;
    if (!subject || !graph || (drawnCount !== graph.n && this.model.mode !== 'explain')) return undefined;
    if (subject.kind === 'vertex') return subject.index < graph.n ? subject : undefined;
    const [from, to] = stage.verticesOf(subject);
    const end = graph.ends.findIndex((vertex, at) => vertex === from && graph.ends[at ^ 1] === to);
    return end < 0 ? undefined : { kind: 'edge', index: end >> 1 };
  }

  private fromModel(): Paragraph[] {
    const { graph: snapshot, walk, trace, mode } = this.model;
    const part = this.partOfGraph();
    const added = `The algorithm added this ${this.subject?.kind ?? 'edge'}.`;
    if (!part) return mode === 'explain' ? [[{ text: added, bold: false }]] : [];
    if (!snapshot?.solvable) return [];
    const graph = graphOf(snapshot);
    const uses = walk ? usesOf(graph, walk) : undefined;
    return describePart(graph, snapshot.vertexNames, part, uses, valueOf(trace)?.fates);
  }

  private place(): void {
    const { card, subject, stage } = this;
    if (card.hidden || !subject) return;
    const { left, top } = placeCard(
      card.getBoundingClientRect(),
      stage.rectangleOf(subject),
      stage.rectangleOfNeighbours(subject),
      byId('picture').getBoundingClientRect(),
      new DOMRect(0, 0, document.documentElement.clientWidth, innerHeight),
    );
    card.style.left = `${left}px`;
    card.style.top = `${top}px`;
  }
}
