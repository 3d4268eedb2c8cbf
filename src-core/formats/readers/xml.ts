// GraphML and Gephi's GEXF, which agree on <graph>, <node id> and <edge source target>.
import { SaxesParser } from 'saxes';
import { LIMITS, overLimit } from '../../base';
import { errorAtLine, FormatError, orError, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { countLines } from '../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { withLabels } from './vertex-labels';

type Attributes = Record<string, string | undefined>;

interface Element {
  readonly name: string;
  readonly attributes: Attributes;
  readonly line: number;
}

class XmlGraphs {
  readonly found: FoundGraph[] = [];
  private readonly open: Element[] = [];
  /** The attribute that each GraphML key stands for. */
  private readonly keys = new Map<string | undefined, string>();
  private graph?: { builder: GraphBuilder; labels: Map<Label, string>; name?: string; isDirected?: boolean };
  text = '';

  enter(element: Element): void {
    const { name, attributes, line } = element;
    const required = (attribute: string): Label => {
      const value = attributes[attribute];
      if (value === undefined) throw errorAtLine(line, `This <${name}> has no ${attribute}.`);
      return toLabel(value);
    };
    if (this.open.length === LIMITS.nesting) throw errorAtLine(line, overLimit('nesting', 'This file'));
    this.open.push(element);
    this.text = '';
    if (name === 'key' && attributes.for !== undefined && this.keys.size < 1e4) {
      this.keys.set(attributes.id, attributes['attr.name'] ?? String(attributes.id));
    }
    if (name === 'hyperedge') throw errorAtLine(line, 'This graph has hyperedges, which Cubic does not read.');
    if (name === 'graph') {
      if (this.graph) {
        throw errorAtLine(
          line,
          'This graph is nested in a vertex, which Cubic does not read. Ungroup the vertices first.',
        );
      }
      this.graph = { builder: new GraphBuilder(line), labels: new Map(), name: attributes.name };
    }
    if (name === 'node') this.graph?.builder.addVertex(required('id'), line);
    if (name === 'node' && attributes.label) this.graph?.labels.set(required('id'), attributes.label);
    // yEd calls every edge directed. What its user sees is the arrowheads.
    if (name === 'Arrows' && (attributes.source === 'none') === (attributes.target === 'none')) {
      this.graph?.builder.markPlain();
    }
    if (name !== 'edge' || !this.graph) return;
    const { edgedefault, defaultedgetype } = this.open.find((outer) => outer.name === 'graph')?.attributes ?? {};
    const direction = attributes.directed ?? attributes.type ?? edgedefault ?? defaultedgetype;
    requireUnitWeight(attributes.weight ?? '', line);
    this.graph.builder.addEdge(required('source'), required('target'), line);
    if (direction === 'true' || direction === 'directed') this.graph.isDirected = true;
    else this.graph.builder.markPlain();
  }

  leave(): void {
    const { name, attributes, line } = this.open[this.open.length - 1];
    this.open.pop();
    const parent = this.open.at(-1);
    const meaning = this.keys.get(name === 'default' ? parent?.attributes.id : attributes.key) ?? attributes.key ?? '';
    const isOfEdges =
      name === 'data' ? parent?.name === 'edge' : name === 'default' && parent?.attributes.for === 'edge';
    if (isOfEdges && isWeightName(meaning)) requireUnitWeight(this.text.trim(), line);
    if (!this.graph) return;
    if (name === 'data' && meaning === 'name' && parent?.name === 'graph') this.graph.name = this.text.trim();
    // igraph numbers its vertices n0, n1, … and keeps their names apart.
    const id = parent?.name === 'node' ? (parent.attributes.id ?? '') : '';
    if (name === 'data' && meaning === 'name' && /^n\d+$/.test(id)) this.graph.labels.set(id, this.text.trim());
    if (name !== 'graph') return;
    const listing = this.graph.isDirected ? 'directed' : 'undirected';
    this.found.push(withLabels(this.graph.builder.finish(listing, this.graph.name), this.graph.labels));
    this.graph = undefined;
  }
}

const PIECE = 2 ** 16;

export function* readXml(whole: string): Generator<FoundGraph> {
  const text = whole.trimStart();
  const linesBefore = countLines(whole.slice(0, whole.length - text.length));
  const parser = new SaxesParser();
  const graphs = new XmlGraphs();
  let ended = false;
  parser.on('opentag', ({ name, attributes }) =>
    graphs.enter({ name: name.replace(/^.*:/, ''), attributes, line: linesBefore + parser.line }),
  );
  parser.on('closetag', () => graphs.leave());
  const keepText = (content: string): void => {
    graphs.text = content;
  };
  parser.on('text', keepText);
  parser.on('cdata', keepText);
  parser.on('error', ({ message }) => {
    const cause = quoted(message.replace(/^\d+:\d+: |\.$/g, ''));
    throw new FormatError(`This XML is ${ended ? 'truncated' : 'not well formed'}: ${cause}.`, {
      line: linesBefore + parser.line,
      column: Math.max(1, parser.column),
    });
  });
  for (let at = 0; !ended; at += PIECE) {
    ended = at >= text.length;
    const outcome = orError(() => parser.write(ended ? null : text.slice(at, at + PIECE)));
    yield* graphs.found;
    graphs.found.length = 0;
    if (outcome instanceof FormatError) throw outcome;
  }
}
