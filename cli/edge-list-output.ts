// Fits `--to edges` to other programs. igraph takes no comments, so a lone graph goes without its heading.
import { readGraphs, writeGraph } from '../src-core/formats';
import type { Output } from './output';

const HEADING = /^#.*\n/gm;
const QUOTED_NAME = /"(?:[^"\\]|\\.)*"/g;

const REMARKS = {
  several:
    'this edge list holds several graphs, which networkx reads as one and igraph refuses. ' +
    'Pick one with --graph, or use --to graph6.',
  names:
    'networkx and igraph cannot read this edge list, since a name holds a space or "#". ' +
    'Use --to dot, or --to graph6, which drops the names.',
  heading: 'this edge list starts with a comment, without which Cubic could misread it. For igraph, delete that line.',
};

const hasAwkwardName = (text: string): boolean => text.match(QUOTED_NAME)?.some((name) => /[\s#]/.test(name)) ?? false;

/** Whether Cubic, told nothing about these rows, finds in them just the graph that was written. */
async function readsBack(rows: string, written: string): Promise<boolean> {
  let found = '';
  for await (const entry of readGraphs(new TextEncoder().encode(rows))) {
    if ('error' in entry || entry.warnings?.length) return false;
    // A misread graph may have a vertex without edges, which cannot be written.
    if (new Set(entry.graph.ends).size < entry.graph.n) return false;
    found += writeGraph(entry, 'edges');
  }
  return found === written;
}

async function plainestSpelling(written: string): Promise<string> {
  const rows = written.replace(HEADING, '');
  const unquoted = rows.replace(/"([^\s"\\#]+)"(?=[ \n])/g, '$1');
  for (const spelling of new Set([unquoted, rows])) {
    if (await readsBack(spelling, written)) return spelling;
  }
  return written;
}

/** Takes whole graphs, and holds the first back until it is known whether another follows. */
export function edgeListOutput(output: Output): Output {
  let held = '';
  let hasSeveral = false;
  async function finish(): Promise<string[]> {
    if (hasSeveral) return [REMARKS.several];
    if (held === '') return [];
    const text = await plainestSpelling(held);
    await output.write(text);
    if (hasAwkwardName(held)) return [REMARKS.names];
    return text === held ? [REMARKS.heading] : [];
  }
  return {
    async write(text) {
      held += text;
      hasSeveral ||= held.includes('\n#');
      if (!hasSeveral) return;
      const graphs = held;
      held = '';
      await output.write(graphs);
    },
    async close(state) {
      const remarks = await finish();
      return [...remarks, ...(await output.close(state))];
    },
  };
}
