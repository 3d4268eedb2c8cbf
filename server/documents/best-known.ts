import { withCommas } from '../../src-core/base';
import type { Graph, Method, Solution } from '../../src-core/graph';
import type { TourNumbers } from '../../src-core/protocol';
import { ShownTour } from './shown-tour';

type Bound = Pick<Solution, 'lowerBound' | 'lowerBoundReason'>;

/**
 * The one place that knows a graph's tours and its best lower bound. A bound is about the graph, whichever method
 * proved it, so every tour that leaves here carries the best one.
 */
export class BestKnown {
  private readonly shortestByMethod = new Map<Method, Solution>();
  private bound?: Bound;
  private shown?: ShownTour;

  /** The tour that hovers, hints and code lenses speak of. Its bound is to be read from `current`. */
  get tour(): ShownTour | undefined {
    return this.shown;
  }

  /** The numbers of the tour on show. */
  get current(): TourNumbers | undefined {
    return this.shown && this.numbersOf(this.shown.solution);
  }

  /** One tour for each method that has run: the one on show, or else the method's shortest. */
  get ofEachMethod(): TourNumbers[] {
    const shown = this.shown?.solution;
    return [...this.shortestByMethod].map(([method, shortest]) =>
      this.numbersOf(method === shown?.method ? shown : shortest),
    );
  }

  /** Such as "tour 47, optimal". */
  get summary(): string | undefined {
    const { current } = this;
    if (!current) return undefined;
    const verdict = current.optimal ? 'optimal' : `lower bound ${withCommas(current.lowerBound)}`;
    return `tour ${withCommas(current.length)}, ${verdict}`;
  }

  /** The search's shortest tour so far, with the best bound. */
  get toResume(): Solution | undefined {
    const shortest = this.shortestByMethod.get('best');
    return shortest && { ...shortest, ...this.numbersOf(shortest) };
  }

  record(solution: Solution): void {
    const { method, length, lowerBound, lowerBoundReason } = solution;
    const shortest = this.shortestByMethod.get(method);
    if (!shortest || length < shortest.length) this.shortestByMethod.set(method, solution);
    if (!this.bound || lowerBound > this.bound.lowerBound) this.bound = { lowerBound, lowerBoundReason };
  }

  show(graph: Graph, solution: Solution): void {
    this.record(solution);
    this.shown = new ShownTour(graph, solution);
  }

  numbersOf({ method, length, guarantee, lowerBound, lowerBoundReason }: Solution): TourNumbers {
    const bound = this.bound && this.bound.lowerBound > lowerBound ? this.bound : { lowerBound, lowerBoundReason };
    return { method, length, ...bound, optimal: bound.lowerBound === length, guarantee };
  }
}
