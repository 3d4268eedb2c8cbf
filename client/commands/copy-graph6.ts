import { env, window } from 'vscode';
import { withCommas } from '../../src-core/base';
import { encodeGraph6, encodeSparse6 } from '../../src-core/codecs';
import type { EdgeList } from '../../src-core/graph';
import type { GraphSnapshot } from '../../src-core/protocol';
import type { Connection } from '../connection';
import { showBriefly } from '../messages';
import type { ChosenGraph } from './chosen-graph';

/** graph6 grows with n²: this many vertices take 2 MB. */
const MAX_GRAPH6_VERTICES = 5000;

export async function copyGraph6(connection: Connection, { uri, graphIndex }: ChosenGraph): Promise<void> {
  const snapshot = await connection.request('cubic/graph', { uri: uri.toString(), graphIndex });
  if (!snapshot?.complete) {
    throw new Error('Nothing was copied: the text of this graph has an error, so edges may be missing.');
  }
  if (snapshot.faults.some(({ code }) => code === 'loop')) {
    throw new Error('Nothing was copied: graph6 cannot hold a loop.');
  }

  const isLarge = snapshot.n > MAX_GRAPH6_VERTICES;
  if (isLarge) {
    const objection = `A graph of ${withCommas(snapshot.n)} vertices is too large to copy as graph6.`;
    const accepted = await window.showWarningMessage(objection, 'Copy as sparse6');
    if (!accepted) return;
  }
  await env.clipboard.writeText((isLarge ? encodeSparse6 : encodeGraph6)(numbered(snapshot)));
  showBriefly(`Copied ${snapshot.name} as ${isLarge ? 'sparse6' : 'graph6'}`);
}

/** Vertices named by numbers keep the order of those, so that an imported graph6 line is copied unchanged. */
function numbered({ n, ends, vertexNames }: GraphSnapshot): EdgeList {
  const order = Array.from({ length: n }, (_, vertex) => vertex);
  if (vertexNames.every((name) => /^\d+$/.test(name))) {
    order.sort((left, right) => Number(vertexNames[left]) - Number(vertexNames[right]));
  }
  const rank = new Int32Array(n);
  for (const [place, vertex] of order.entries()) rank[vertex] = place;
  return { n, ends: Int32Array.from(ends, (vertex) => rank[vertex]) };
}
