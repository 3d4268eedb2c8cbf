import type { Random } from '../../base';
import { NONE } from '../../graph';
import { type Choice, type CostGraph, CYCLE_COST, cyclesOf, lowestSlot, portBit, totalCost } from '../cost-graph';
import type { Deadline } from '../deadline';
import { Crawl } from './crawl';
import { Worm } from './worm';

const SHORTEST_CRAWL = 16;
/**
 * The share of crawls that start anywhere, to shuffle what has no flaw. The others start a short stroll from a flaw.
 */
const ANYWHERE = 0.1;
const LONGEST_STROLL = 6;

/**
 * While flaws are everywhere, short crawls mend them fastest. Longer ones are allowed once a gain takes more moves than
 * this.
 */
const MOVES_FOR_A_GAIN = 1200;
const FIRST_LONGEST_CRAWL = 16;
const LAST_LONGEST_CRAWL = 1024;
/** A smaller gain seldom pays for closing a crawl by force. */
const WORTH_RESCUING = 6;

/** Improves a choice in a cubic graph with no negative cost, by letting a worm crawl from its flaws again and again. */
export class LocalSearch {
  /** Of the choice after the last crawl that ended. It never grows. */
  cost: number;
  private worm: Worm;
  private crawl: Crawl;
  private flaws: number[] = [];
  private moves = 0;
  private lastReview = { at: -Infinity, cost: Infinity };
  private longestCrawl = FIRST_LONGEST_CRAWL;
  private crawlEndsAt = 0;

  constructor(
    private readonly graph: CostGraph,
    start: Choice,
    private readonly random: Random,
  ) {
    this.worm = new Worm(graph, start);
    this.crawl = new Crawl(graph, this.worm, random);
    this.cost = totalCost(graph, start);
  }

  get isCrawling(): boolean {
    return this.crawl.isOpen;
  }

  /**
   * Goes on for `moves` moves, or until the cost is down to `goal`. Hands over each choice that may be the best so far.
   */
  advance(moves: number, goal: number, deadline: Deadline, offer: (choice: Choice) => void): void {
    const before = this.cost;
    for (const end = this.moves + moves; this.moves < end && this.cost > goal; this.moves++) {
      if ((this.moves & 0xfff) === 0 && deadline.passed()) break;
      const { crawl } = this;
      if (!crawl.isOpen) this.open();
      else if (this.moves > this.crawlEndsAt) crawl.giveUp();
      else if (!crawl.hasMovesLeft) this.abandon();
      else {
        crawl.step();
        if (!crawl.isOpen) this.cost += crawl.excess;
      }
    }
    const { crawl, worm } = this;
    if (this.cost < before) offer(crawl.isOpen ? crawl.choiceBefore() : worm.choice.slice());
    if (crawl.isOpen && crawl.excess <= -WORTH_RESCUING) offer(closedByShortestPath(this.graph, worm));
  }

  private abandon(): void {
    const rescued = this.crawl.excess <= -WORTH_RESCUING ? closedByShortestPath(this.graph, this.worm) : undefined;
    const cost = rescued ? totalCost(this.graph, rescued) : Infinity;
    if (!rescued || cost > this.cost) return this.crawl.giveUp();
    this.worm = new Worm(this.graph, rescued);
    this.crawl = new Crawl(this.graph, this.worm, this.random);
    this.cost = cost;
  }

  private open(): void {
    const { graph, random } = this;
    if (this.moves >= this.lastReview.at + graph.size / 2) this.review();
    this.crawlEndsAt = this.moves + this.longestCrawl;
    const { flaws } = this;
    let node =
      flaws.length === 0 || random.fraction() < ANYWHERE ? random.below(graph.size) : flaws[random.below(flaws.length)];
    for (let stroll = random.below(LONGEST_STROLL); stroll > 0; stroll--) {
      node = graph.mate[4 * node + random.below(3)] >> 2;
    }
    const mask = this.worm.choice[node];
    if (mask === 0) return;
    // Mostly short crawls, and a few long ones once the search has run a while: each order of magnitude gets equal
    // time.
    const allowed = Math.min(4 * graph.size, SHORTEST_CRAWL + this.moves / 16, SHORTEST_CRAWL / random.fraction());
    this.crawl.open(4 * node + (random.bits() < 0 ? lowestSlot(mask) : 31 - Math.clz32(mask)), Math.ceil(allowed));
  }

  private review(): void {
    const { at, cost } = this.lastReview;
    if ((cost - this.cost) * MOVES_FOR_A_GAIN < this.moves - at) {
      this.longestCrawl *= this.longestCrawl < LAST_LONGEST_CRAWL ? 4 : Infinity;
    }
    this.lastReview = { at: this.moves, cost: this.cost };
    this.listFlaws();
  }

  /** Draws nodes by what they cost, and by their share of a cycle, a cycle through most nodes apart. */
  private listFlaws(): void {
    const { graph, random } = this;
    const { choice } = this.worm;
    const { nodes, starts } = cyclesOf(graph, choice);
    this.flaws = [];
    for (let node = 0; node < graph.size; node++) {
      const cost = graph.cost[4 * node + (choice[node] >> 1)];
      if (cost > 0 && cost > random.fraction()) this.flaws.push(node);
    }
    for (let cycle = 1; cycle < starts.length; cycle++) {
      const length = starts[cycle] - starts[cycle - 1];
      if (2 * length > graph.size) continue;
      for (let share = 0; share < CYCLE_COST; share++) this.flaws.push(nodes[starts[cycle - 1] + random.below(length)]);
    }
  }
}

/**
 * A crawl on a large graph can gain much long before it closes. Toggling any path between its ends closes it, at a
 * price.
 */
function closedByShortestPath({ size, mate }: CostGraph, { head, tail, choice }: Worm): Choice {
  const towardsTail = new Int32Array(size).fill(NONE);
  const queue = new Int32Array(size);
  queue[0] = tail;
  for (let place = 0, queued = 1; towardsTail[head] === NONE; place++) {
    for (let port = 4 * queue[place]; port < 4 * queue[place] + 3; port++) {
      const next = mate[port] >> 2;
      if (next === tail || towardsTail[next] !== NONE) continue;
      towardsTail[next] = mate[port];
      queue[queued] = next;
      queued++;
    }
  }
  const closed = choice.slice();
  for (let port = towardsTail[head]; port !== NONE; port = towardsTail[mate[port] >> 2]) {
    closed[port >> 2] ^= portBit(port);
    closed[mate[port] >> 2] ^= portBit(mate[port]);
  }
  return closed;
}
