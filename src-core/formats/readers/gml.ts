// GML, of networkx, igraph, Gephi and yEd: nested lists of keys and values.
import { LIMITS, overLimit } from '../../base';
import { errorAtLine, quoted } from '../../codecs';
import type { FoundGraph } from '../entry';
import { PlaceFinder } from '../input/lines';
import { GraphBuilder, isWeightName, type Label, requireUnitWeight, toLabel } from './builder';
import { withLabels } from './vertex-labels';

interface List {
  readonly key: string;
  readonly line: number;
  readonly fields: Map<string, string>;
}

const FIELDS_KEPT = /^(?:id|label|name|source|target|directed)$/;
const ENTITIES: Record<string, string> = { quot: '"', amp: '&', lt: '<', gt: '>' };

function unquote(token: string): string {
  if (token[0] !== '"') return token;
  return token
    .slice(1, -1)
    .replace(/&(?:#(\d{1,6})|(quot|amp|lt|gt));/g, (_, code, name) =>
      code ? String.fromCodePoint(Number(code)) : ENTITIES[name],
    );
}

export function* readGml(text: string): Generator<FoundGraph> {
  const places = new PlaceFinder(text);
  const open: List[] = [];
  let builder = new GraphBuilder(1);
  let labels = new Map<Label, string>();
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|#.*|[[\]]|[^\s[\]]+/g)) {
    const line = places.lineAt(index);
    if (token[0] === '#') continue;
    if (token === ']') {
      const list = open.pop();
      if (!list || key !== undefined) {
        throw errorAtLine(line, list ? `The key ${quoted(key ?? '')} has no value.` : 'This ] closes nothing.');
      }
      if (list.key === 'graphics' && /^Creator\s+"yFiles/.test(text)) open.at(-1)?.fields.set('drawn', '');
      if (open.length === 1 && open[0].key === 'graph') addMember(list, builder, labels);
      if (open.length > 0 || list.key !== 'graph') continue;
      const isDirected = /^(?:1|true)$/i.test(list.fields.get('directed') ?? '');
      yield withLabels(
        builder.finish(isDirected ? 'directed' : 'undirected', list.fields.get('name') ?? list.fields.get('label')),
        labels,
      );
    } else if (key === undefined) {
      if (!/^\w+$/.test(token)) throw errorAtLine(line, `Expected a GML key, but found ${quoted(token)}.`);
      key = token.toLowerCase();
      continue;
    } else if (token === '[') {
      if (open.length === LIMITS.nesting) throw errorAtLine(line, overLimit('nesting', 'This file'));
      open.push({ key, line, fields: new Map() });
      if (open.length === 1) {
        builder = new GraphBuilder(line);
        labels = new Map();
      }
    } else {
      // yEd names an edge's arrowheads in its graphics, and leaves them out if there are none.
      if (open[1]?.key === 'edge' && /^(?:source|target)?arrow$/.test(key) && unquote(token) !== 'none') {
        open[1].fields.set(key, unquote(token));
      }
      // Gephi calls the weight "value".
      if (open.at(-1)?.key === 'edge' && (isWeightName(key) || key === 'value')) {
        requireUnitWeight(unquote(token), line);
      }
      if (FIELDS_KEPT.test(key)) open.at(-1)?.fields.set(key, unquote(token));
    }
    key = undefined;
  }
  if (open.length > 0) {
    throw errorAtLine(open[open.length - 1].line, 'This GML file is truncated: this [ is never closed.');
  }
}

function addMember({ key, line, fields }: List, builder: GraphBuilder, labels: Map<Label, string>): void {
  const field = (name: string): Label => {
    const value = fields.get(name);
    if (value === undefined) throw errorAtLine(line, `This ${key} has no ${name}.`);
    return toLabel(value);
  };
  if (key === 'edge') builder.addEdge(field('source'), field('target'), line);
  const hasArrow = fields.has('arrow')
    ? fields.get('arrow') !== 'both'
    : fields.has('sourcearrow') !== fields.has('targetarrow');
  if (key === 'edge' && fields.has('drawn') && !hasArrow) builder.markPlain();
  if (key !== 'node') return;
  builder.addVertex(field('id'), line);
  labels.set(field('id'), fields.get('label') ?? fields.get('name') ?? '');
}
