// Six perfect matchings that hold each edge twice, which Berge and Fulkerson conjecture always to exist.
import { type Monitor, Random, upTo } from '../../../base';
import type { EdgeList } from '../../../graph';
import { LABELS } from './labels';
import { type Junction, Network } from './network';
import { labelShrunkRegions, shrinkRegions } from './shrink';
import { Sweep } from './sweep';

/** In ticks of exact search. Each new sweep has half as much again. */
const FIRST_PATIENCE = 200_000;

const HUB_SAMPLES = 300;
const HUB_SIZE = 150;

/** Where the graph branches most, so that labels from different sides have the most ways to meet. */
function hubOf(network: Network, random: Random): Junction {
  const junctions = [...network.junctions];
  const samples = upTo(HUB_SAMPLES).map(() => junctions[random.below(junctions.length)]);
  const exits = samples.map((centre) => network.exitsOf(network.ball(centre, HUB_SIZE)).length);
  return samples[exits.indexOf(Math.max(...exits))];
}

/** For a connected cubic graph, parallel edges allowed. Undefined means only that none was found. */
export function fulkersonCover(graph: EdgeList, sweeps: number, monitor: Monitor): Uint8Array[] | undefined {
  const network = new Network(graph);
  const history = shrinkRegions(network, monitor);
  const random = new Random(sweeps);
  let stuck: Junction | undefined;
  for (let done = 0; done < sweeps; done++) {
    // Far ends choose first: all of them, inwards to a hub, or in turn with that the one where the last sweep stuck.
    const order =
      stuck && done % 2 === 1
        ? network.ball(stuck, Infinity)
        : network.ball(hubOf(network, random), Infinity).reverse();
    stuck = new Sweep(network, FIRST_PATIENCE * 1.5 ** done, random, monitor).run(order);
    if (!stuck) {
      labelShrunkRegions(network, history);
      return LABELS.map((label) => network.labels.map((labels) => (labels >> label) & 1));
    }
  }
  return undefined;
}
