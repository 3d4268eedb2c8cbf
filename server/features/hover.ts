import type { Hover } from 'vscode-languageserver';
import { describeGuarantee, type GraphFacts, REDUCTIONS } from '../../src-core/analysis';
import { counted, countedVertices, withCommas } from '../../src-core/base';
import {
  describeRole,
  EDGE_USE_WORDS,
  type GraphPart,
  type Paragraph,
  paragraphsOf,
  PartWriter,
  theTour,
} from '../../src-core/explain';
import { edgeBetween, NONE } from '../../src-core/graph';
import type { Variable } from '../../src-core/language';
import type { VertexRole } from '../../src-core/paper';
import { itemAt } from '../documents/cursor-item';
import { type GraphView, neighboursIn, type Reading } from '../documents/reading';
import type { ShownTour } from '../documents/shown-tour';
import type { JobInput, JobName, JobOutput } from '../jobs/jobs';
import { endingAfterBriefWait } from '../jobs/brief-wait';
import type { Workers } from '../jobs/workers';
import { FOR_PICTURE, type Markup } from './markup';

const MAX_ROWS = 12;
/** On a larger graph, work for a hover would take the processor from a search that has a time limit. */
const MAX_VERTICES_BESIDE_A_SOLVE = 20_000;

interface Mentioned {
  readonly kind: 'vertices' | 'edges';
  readonly mentions: readonly number[];
}

/** Writes the paragraphs of a hover about one graph. */
class GraphHover {
  /** Why something is missing from the hover. */
  private readonly notes: string[] = [];
  private readonly writer: PartWriter;

  constructor(
    private readonly view: GraphView,
    private readonly workers: Workers,
    private readonly markup: Markup,
  ) {
    this.writer = new PartWriter(view.check.simple, view.source.vertexNames, markup);
  }

  async about(item: { kind: 'graph' } | Mentioned): Promise<string[]> {
    if (item.kind === 'graph') return [...(await this.header()), ...this.notes];
    const shown = item.mentions.slice(0, MAX_ROWS);
    const paragraphs = await (item.kind === 'edges' ? this.edges(shown) : this.vertices(shown));
    const { length } = item.mentions;
    if (length === 1) return [...paragraphs, ...this.notes];
    const title = this.markup.bold(item.kind === 'edges' ? counted(length, 'edge') : countedVertices(length));
    return [
      length > MAX_ROWS ? `${title}, of which these are the first ${MAX_ROWS}` : title,
      ...paragraphs,
      ...this.notes,
    ];
  }

  private get tour(): ShownTour | undefined {
    return this.view.check.graph && this.view.cache.best.tour;
  }

  private when(mention: number): string {
    return this.view.source.map.iteration(mention).replaceAll('_', this.markup.text('_'));
  }

  private async lookUp<Name extends JobName>(
    subject: string,
    name: Name,
    input: JobInput<Name>,
  ): Promise<JobOutput<Name> | undefined> {
    const { check, cache } = this.view;
    const { graph } = check;
    if (!graph) {
      this.notes.push(this.markup.italic(`Mend the graph's errors to see ${subject}.`));
      return undefined;
    }
    if (this.workers.solving && graph.n > MAX_VERTICES_BESIDE_A_SOLVE && !cache.hasTask(name, input)) {
      this.notes.push(this.markup.italic(`Hover again after the solve to see ${subject}.`));
      return undefined;
    }
    const task = cache.task(graph, name, input);
    const ending = await endingAfterBriefWait(task, this.workers);
    if (ending?.status === 'done') return ending.value;
    if (ending?.status === 'failed') this.notes.push(this.markup.text(ending.message));
    else this.notes.push(this.markup.italic(`Still working out ${subject}. Hover again in a moment.`));
    return undefined;
  }

  private async header(): Promise<string[]> {
    const { source, check, cache } = this.view;
    const { simple } = check;
    const facts = await this.lookUp('its properties', 'facts', null);
    const current = check.graph && cache.best.current;
    const tours = cache.best.ofEachMethod;
    // A Hamiltonian cycle of a cubic graph takes two colours, and leaves a matching for the third.
    const isHamiltonian = facts?.cubic && tours.some(({ length }) => length === simple.n);
    const size = `${countedVertices(simple.n)} and ${counted(simple.ends.length / 2, 'edge')}`;
    const paragraphs = [`${this.markup.bold('Graph')} ${this.markup.name(source.name)} with ${size}`];
    if (facts) {
      paragraphs.push(...factLines(isHamiltonian ? { ...facts, threeEdgeColourable: true } : facts, this.markup));
    }
    if (current) {
      const { lowerBound, lowerBoundReason } = current;
      const lengths = tours.map(
        ({ method, length, optimal }) => `${withCommas(length)} (${method}${optimal ? ', optimal' : ''})`,
      );
      const bound = `lower bound ${withCommas(lowerBound)} (${lowerBoundReason})`;
      paragraphs.push(`${this.markup.bold('Tour')} ${lengths.join(' · ')} · ${bound}`);
    }
    return paragraphs;
  }

  private neighbours(vertex: number): string[] {
    return neighboursIn(this.view, vertex).map((neighbour) => this.writer.name(neighbour));
  }

  private async vertices(mentions: readonly number[]): Promise<string[]> {
    const { map } = this.view.source;
    const roles = await this.lookUp('z(v)', 'vertexRoles', null);
    const roleOf = (mention: number): VertexRole | undefined => roles?.distinct[roles.ofVertex[map.vertex(mention)]];
    if (mentions.length === 1) return this.vertex(mentions[0], roleOf(mentions[0]));
    const rows = mentions.map((mention) => {
      const vertex = map.vertex(mention);
      const share = this.tour?.shareOf(vertex).fraction ?? '';
      return [
        this.when(mention),
        this.writer.name(vertex),
        this.neighbours(vertex).join(' '),
        ...roleCells(roleOf(mention)),
        share,
      ];
    });
    const table = this.markup.table(['when', 'vertex', 'neighbours', 'z(v)', 'case', 'in the tour'], rows);
    const explanations = mentions.flatMap((mention) => roleOf(mention) ?? []).flatMap(explainInTable);
    const tourNote = this.tour
      ? [`The last column is the vertex's (ℓ + 2)/h in ${theTour(this.tour.solution.length)}.`]
      : [];
    return [table, ...[...new Set(explanations)].sort(), ...tourNote];
  }

  private vertex(mention: number, role: VertexRole | undefined): string[] {
    const { map, vertexMention } = this.view.source;
    const vertex = map.vertex(mention);
    const origin = this.when(vertexMention[vertex]);
    const { tour, view, writer } = this;
    return [
      ...writer.vertex(vertex, neighboursIn(view, vertex), view.check.degrees[vertex], role, origin),
      tour ? writer.share(tour.shareOf(vertex), tour.solution.length) : '',
    ];
  }

  private async edges(mentions: readonly number[]): Promise<string[]> {
    const { map } = this.view.source;
    const { graph } = this.view.check;
    const pairs = mentions.map((mention): [number, number] => [map.vertex(map.partner(mention)), map.vertex(mention)]);
    const edges = graph ? pairs.map(([from, to]) => edgeBetween(graph, from, to)) : [];
    const cuts = await this.lookUp('its cuts', 'cuts', edges);
    const { tour, writer } = this;
    const cutOf = (index: number): string => (cuts ? writer.cut(edges[index], cuts[index]) : '');
    if (mentions.length === 1) {
      const use = tour ? writer.use(tour.uses(...pairs[0]), tour.solution.length) : '';
      return [...writer.edge(...pairs[0], cutOf(0), this.when(mentions[0])), use];
    }
    const rows = mentions.map((mention, index) => [
      this.when(mention),
      writer.edgeName(...pairs[index]),
      cutOf(index),
      tour ? EDGE_USE_WORDS[tour.uses(...pairs[index])] : '',
    ]);
    return [this.markup.table(['when', 'edge', 'cut', 'in the tour'], rows)];
  }
}

/** The facts of `cubic check`, in three lines: a hover has little height. */
function factLines(facts: GraphFacts, markup: Markup): string[] {
  const property = (name: string, holds: boolean | null): string => {
    if (holds === null) return `${name}: not known`;
    return holds ? name : `not ${name}`;
  };
  const girth = facts.girth === null ? 'no cycle' : `girth ${withCommas(facts.girth)}`;
  const properties = [
    property('bipartite', facts.bipartite),
    property('planar', facts.planar),
    property('Barnette', facts.barnette),
    property('3-edge-colourable', facts.threeEdgeColourable),
  ];
  return [
    `${property('cubic', facts.cubic)} · ${girth} · edge connectivity ${facts.edgeConnectivity}`,
    properties.join(' · '),
    `${markup.bold('Guarantee')} ${describeGuarantee(facts.guarantee)}`,
    `${markup.bold('5/4 guarantee')} ${describeGuarantee(facts.fiveFourthsGuarantee)}`,
  ];
}

function roleCells(role: VertexRole | undefined): [z: string, why: string] {
  if (!role) return ['', ''];
  if (role.kind === 'contributes') return [role.z, role.case];
  if (role.kind === 'removed') return ['none', `removed by Reduction ${role.reduction}`];
  return ['none', role.kind === 'small' ? 'solved exactly' : 'on no cycle'];
}

/** The sentences that the table's cells leave unsaid. Rows of one kind give the same ones. */
function explainInTable(role: VertexRole): string[] {
  if (role.kind === 'contributes') return describeRole(role).slice(1);
  const where = role.inAlgorithmB ? ", in algorithm B's graph" : '';
  return [
    role.kind === 'removed'
      ? `Reduction ${role.reduction} replaces ${REDUCTIONS[role.reduction]}${where}.`
      : describeRole(role).join(' '),
  ];
}

export function describeValue({ least, greatest }: Variable): string {
  if (least > greatest) return 'has no value';
  return least === greatest ? `= ${least}` : `from ${least} to ${greatest}`;
}

export async function hover(reading: Reading, offset: number, workers: Workers, markup: Markup): Promise<Hover | null> {
  const item = itemAt(reading, offset);
  if (!item) return null;
  const range = reading.range(item.span);
  const paragraphs =
    item.kind === 'variable'
      ? [`${markup.bold(item.variable.kind)} ${markup.name(item.variable.name)} ${describeValue(item.variable)}`]
      : await new GraphHover(item.view, workers, markup).about(item);
  return {
    range,
    contents: { kind: markup.kind, value: paragraphs.filter((paragraph) => paragraph !== '').join('\n\n') },
  };
}

/** Where the text first makes the vertex or the edge. */
function firstMention({ source, check }: GraphView, { kind, index }: GraphPart): number | undefined {
  if (kind === 'vertex') return source.vertexMention[index];
  const { map } = source;
  const listed = check.inputEdge[index];
  return map.find((mention) => map.partner(mention) !== NONE && map.edge(mention) === listed).at(0);
}

/** The hover of a vertex or an edge of the picture. Null if the graph has no such part. */
export async function hoverOfPart(view: GraphView, part: GraphPart, workers: Workers): Promise<Paragraph[] | null> {
  const mention = firstMention(view, part);
  if (mention === undefined) return null;
  const kind = part.kind === 'edge' ? 'edges' : 'vertices';
  return paragraphsOf(await new GraphHover(view, workers, FOR_PICTURE).about({ kind, mentions: [mention] }));
}
