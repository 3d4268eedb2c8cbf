// Six perfect matchings that hold each edge twice, which Berge and Fulkerson conjecture always to exist.
import { type Monitor, Random } from '../../../base';
import type { EdgeList } from '../../../graph';
import { LABELS } from './labels';
import { Network } from './network';
import { labelShrunkRegions, shrinkRegions } from './shrink';
import { Sweep } from './sweep';

/** In ticks of exact search. Each new sweep has half as much again. */
const FIRST_PATIENCE = 3_000_000;

/** For a connected cubic graph, parallel edges allowed. Undefined means only that none was found. */
export function fulkersonCover(graph: EdgeList, sweeps: number, monitor: Monitor): Uint8Array[] | undefined {
  const network = new Network(graph);
  const history = shrinkRegions(network, monitor);
  const random = new Random(sweeps);
  let [root] = network.junctions;
  for (let done = 0; done < sweeps; done++) {
    const stuck = new Sweep(network, FIRST_PATIENCE * 1.5 ** done, random, monitor).run(root);
    if (!stuck) {
      labelShrunkRegions(network, history);
      return LABELS.map((label) => network.labels.map((labels) => (labels >> label) & 1));
    }
    // The first choices can rule out a far end, so that end chooses first.
    root = stuck;
  }
  return undefined;
}
