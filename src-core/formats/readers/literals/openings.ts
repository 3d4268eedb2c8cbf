// How a line of data in brackets starts.

/** `edges = `, `G[10,1] := ` or `G, V, E := `, perhaps after a prompt. */
const ASSIGNMENT = String.raw`(?:sage: |>>> |> )?(?:[\w.][\w., ]*(?:\[+[\w, "']+\]+ *)*:?=\s*)?`;
const CALLS = String.raw`(?:[\w.]+[[(]\s*(?:\d+\s*,\s*)*)`;
const OPENING = new RegExp(
  String.raw`^${ASSIGNMENT}(?:${CALLS}*[[({]|[\w.]*graph(?: ?<|[([])|ImportString\[|[\w.]+\($)` +
    String.raw`|^\p{L}+:\s*[[{]+\s*[[({]`,
  'iu',
);
const GRAPH_CALL = new RegExp(String.raw`^${ASSIGNMENT}(?:[\w.]*Graph|ImportString)(?: ?<|\(|\[(?![?-~]+$))`);

/** Such as `[(0, 1),`, `edges = [`, `G = Graph({` or `Edges: [(`. */
export const opensLiteral = (line: string): boolean => OPENING.test(line.slice(0, 400));

/** Such as `Graph('C~')`, `g = Graph[{` or `G[1] := Graph<10 |`. */
export const opensGraphCall = (line: string): boolean => GRAPH_CALL.test(line.slice(0, 400));
