// networkx writes a grid's vertices as "(0, 1)", which is also how Python writes an edge.
const TUPLE = String.raw`\((?:[^()]|\([^()]*\))*\)`;
const TUPLES = new RegExp(TUPLE, 'g');
/** "(0, 1) (0, 2)", perhaps with attributes, or a neighbour in a multiline list, "(0, 2) {}". */
const EDGE = new RegExp(String.raw`^${TUPLE}(?:\s+${TUPLE}|(?:[\s,;]+${TUPLE})?[\s,;]+\{.*)$`);
/** A list of neighbours, or an edge with a weight or a delimiter. */
const ROW = new RegExp(String.raw`^${TUPLE}(?:(?:\s+${TUPLE})+|[,;]${TUPLE})(?:[\s,;]+[\d.]+)?$`);
const LONGEST_LINE = 400;

/** Rows of tuples that could be lists of edges are taken for names only if one row leads on to another. */
export function namesAreTuples(sample: readonly string[]): boolean {
  const lines = sample.filter((line) => line.length < LONGEST_LINE);
  if (lines.length === 0 || !lines.every((line) => /^\(.*[)}\d]$/.test(line))) return false;
  if (lines.slice(0, 2).some((line) => EDGE.test(line) && (line === lines[0] || line.endsWith('}')))) return true;
  const neighbours = new Set(lines.filter((line) => ROW.test(line)).flatMap((line) => line.match(TUPLES)?.slice(1)));
  return lines.some((line) => neighbours.has(line.match(TUPLES)?.[0]));
}
