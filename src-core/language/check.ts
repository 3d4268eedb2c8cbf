import {
  checkGraph,
  type GraphCheck,
  type GraphDiagnostic,
  MAX_OF_A_KIND,
  omissionMessage,
  shownName,
} from '../analysis';
import type { SourceGraph } from './reader';
import type { SourceDiagnostic, Span } from './syntax';

/** `graph` is absent also when the text has an error. */
export interface SourceCheck extends Omit<GraphCheck, 'diagnostics'> {
  /** About the text and about the graph, in the order of the text. Each kind is capped. */
  readonly diagnostics: readonly SourceDiagnostic[];
}

/** Checks a graph that was read from .cubic, and puts each diagnostic on the text that caused it. */
export function checkSource(source: SourceGraph): SourceCheck {
  return placeCheck(source, checkGraph(source));
}

/** `checkSource`, for a caller that has run `checkGraph` elsewhere. */
export function placeCheck(source: SourceGraph, check: GraphCheck): SourceCheck {
  // These two would only echo an error in the text.
  const findings = check.diagnostics.filter(
    ({ code }) => source.complete || (code !== 'empty' && code !== 'disconnected'),
  );
  const diagnostics = [...capEachKind(source.diagnostics), ...findings.map((finding) => place(source, finding))];
  diagnostics.sort((left, right) => left.start - right.start);
  return { ...check, graph: source.complete ? check.graph : undefined, diagnostics };
}

/** Keeps the first few of each kind, and one entry that counts the rest, those already counted included. */
export function capEachKind(diagnostics: readonly SourceDiagnostic[], most = MAX_OF_A_KIND): SourceDiagnostic[] {
  const kept: SourceDiagnostic[] = [];
  const kinds = new Map<string, { shown: number; omitted: number; firstOmitted?: SourceDiagnostic }>();
  for (const diagnostic of diagnostics) {
    const kind = kinds.get(diagnostic.code) ?? { shown: 0, omitted: 0 };
    kinds.set(diagnostic.code, kind);
    if (diagnostic.omitted === undefined && kind.shown < most) {
      kind.shown++;
      kept.push(diagnostic);
    } else {
      kind.omitted += diagnostic.omitted ?? 1;
      kind.firstOmitted ??= diagnostic;
    }
  }
  for (const { omitted, firstOmitted } of kinds.values()) {
    if (firstOmitted) {
      kept.push({ ...firstOmitted, message: omissionMessage(firstOmitted.code, omitted), omitted, related: [] });
    }
  }
  return kept;
}

/** The mention to blame, and the part of its text. */
function cause(
  { map, edgeMention, vertexMention }: SourceGraph,
  { code, vertices, edges }: GraphDiagnostic,
): [number, Span] {
  if (code === 'degree-low' || code === 'disconnected') {
    return [vertexMention[vertices[0]], map.span(vertexMention[vertices[0]])];
  }
  const mention = edgeMention[edges[0]];
  if (code !== 'degree-high' && code !== 'likely-typo') return [mention, map.edgeSpan(mention)];
  return [mention, map.span(map.vertex(mention) === vertices[0] ? mention : map.partner(mention))];
}

function place(source: SourceGraph, finding: GraphDiagnostic): SourceDiagnostic {
  const { map, graph, vertexNames, edgeMention, vertexMention } = source;
  const { code, severity, message, edges, reference, omitted } = finding;
  if (code === 'empty') {
    return { code, severity, message, related: [], finding, ...(source.header ?? { start: 0, end: 0 }) };
  }
  const [blamed, span] = cause(source, finding);
  if (omitted) return { code, severity, message, related: [], omitted, ...span };
  const when = (mention: number): string => (map.inLoop(mention) ? ` (when ${map.iteration(mention)})` : '');
  const name = (vertex: number): string => shownName(vertexNames[vertex]);
  const related = (code === 'degree-low' ? edges : edges.slice(1)).map((edge) => {
    const text = `${name(graph.ends[2 * edge])} -- ${name(graph.ends[2 * edge + 1])}${when(edgeMention[edge])}`;
    return {
      ...map.edgeSpan(edgeMention[edge]),
      message: code === 'duplicate-edge' ? `First listed here: ${text}` : `The edge ${text}`,
    };
  });
  if (reference !== undefined) {
    related.push({
      ...map.span(vertexMention[reference]),
      message: `Vertex ${name(reference)}${when(vertexMention[reference])}`,
    });
  }
  return {
    code,
    severity,
    message: map.inLoop(blamed) ? `When ${map.iteration(blamed)}: ${message}` : message,
    related,
    finding,
    ...span,
  };
}
