import { expect } from 'vitest';
import { Random } from '../../src-core/base';
import { check, Refusal } from '../../src-core/certificate';
import { findBridges } from '../../src-core/graph';
import { Bounds } from '../../src-core/search/bounds';
import { costGraphOf } from '../../src-core/search/cost-graph';
import { HamiltonianProver } from '../../src-core/search/hamiltonian/hamiltonian-prover';
import { LearningProver } from '../../src-core/search/learning/learning-prover';
import { MatchingBound } from '../../src-core/search/matching/matching-bound';
import { rebalance } from '../../src-core/search/rebalance';
import { suppressDegreeTwo } from '../../src-core/search/shrink/shrink';
import { SweepingProver } from '../../src-core/search/sweep/sweeping-prover';
import { BY_COUNTING } from '../../src-core/search/witness';
import { certify } from '../../src-core/solve';
import { gluedGraph, never, subdivide } from '../search/support';
import { Rejected, secondCheck } from './second-checker';

export const certified = (graph, options = {}) => certify({ name: 'test', graph }, options);

/** Small graphs on which the matching needs its blossoms or tolls. */
export const unevenGraph = (seed, n) => subdivide(gluedGraph(n, [2, 3], new Random(seed)), n, new Random(seed));

export const METHODS = {
  learning: (graph, bounds, context) => new LearningProver(graph, bounds, context),
  matching: (graph, bounds, context) => new MatchingBound(graph, rebalance(graph, never()), bounds, context),
  hamiltonian: (graph, bounds, context) => new HamiltonianProver(rebalance(graph, never()), bounds, context),
  sweeping: (graph, bounds, context) => new SweepingProver(rebalance(graph, never()), bounds, context),
};

/** A certificate from each method by itself, for a bridgeless graph with at least four vertices of degree 3. */
export async function byMethods(graph, methods = Object.values(METHODS), effort = 2e4) {
  if (2 * (graph.m - graph.n) < 4 || findBridges(graph).length > 0) return [];
  // The merged vertices of degree 2 leave uneven costs, without which the matching has nothing to say.
  const shrinking = suppressDegreeTwo(costGraphOf(graph), true);
  const { certificate } = await certified(graph, { timeLimit: 0 });
  return methods.map((method) => {
    const costs = shrinking.graph;
    const bounds = new Bounds(costs, 1);
    bounds.raise(2, 'vertex count', BY_COUNTING);
    const context = { random: new Random(1), deadline: never(), spacing: 1, rivals: 1, certify: true };
    const prover = method(costs, bounds, context);
    for (let round = 0; round < 5 && !bounds.met; round++) {
      prover.advance(method === METHODS.matching ? 100 * effort : effort);
    }
    const proof = { bridges: [], pieces: [shrinking.prove(bounds.witness())] };
    return { ...certificate, lowerBound: graph.n - 2 + bounds.lower, proof };
  });
}

/** The names of all rules and fields in it, with each list that is not empty. */
export function featuresOf(value, found = new Set(), rule = '') {
  if (typeof value !== 'object') return found;
  for (const [key, inner] of Object.entries(value)) {
    if (inner === undefined || inner === null || inner.length === 0) continue;
    if (!Array.isArray(value)) found.add(key === 'rule' ? inner : `${value.rule ?? rule}.${key}`);
    featuresOf(inner, found, value.rule ?? rule);
  }
  return found;
}

function unless(Fault, attempt) {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

export function provedBy({ n, findings }) {
  return findings.reduce((sum, { bound, network }) => sum + bound - network.nodes.length, 2 * n - 2);
}

/** What the checker says, or undefined for a refusal. The second checker must agree. */
export function checkTwice(certificate) {
  let reason = '';
  const checked = unless(Refusal, () => {
    try {
      return check(certificate);
    } catch (error) {
      reason = error.message;
      throw error;
    }
  });
  const second = unless(Rejected, () => secondCheck(certificate));
  // The second checker has no largest number, and keeps forgotten lemmas.
  const mayDiffer = /too large/.test(reason) || (/lemma/.test(reason) && featuresOf(certificate).has('cases.forget'));
  const first = checked && provedBy(checked);
  if (first !== second && !mayDiffer) expect(first, `${reason} ${JSON.stringify(certificate)}`).toBe(second);
  return checked;
}

const SLOTS = [[], [0, 1], [0, 2], [1, 2]];
const known = new Map();

/** The least cost of a network, by listing its choices. */
export function leastCost(nodes) {
  const key = nodes.map(({ ends, costs }) => `${ends} ${costs}`).join(';');
  if (known.has(key)) return known.get(key);
  const nodeAt = new Map(nodes.flatMap((node) => node.ends.map((end) => [end, node])));
  const order = new Set([nodes[0]]);
  for (const node of order) for (const end of node.ends) order.add(nodeAt.get(end ^ 1));
  expect(order.size).toBe(nodes.length);
  // `onward` leads from each end in use to the other end in use at its node, and from an unused end to −1.
  let choices = [{ cost: 0, onward: [] }];
  for (const { ends, costs } of order) {
    choices = choices.flatMap((choice) =>
      SLOTS.flatMap((slots, way) => {
        const beyond = (slot) => choice.onward[ends[slot] ^ 1];
        const fits = (_, slot) => beyond(slot) === undefined || beyond(slot) >= 0 === slots.includes(slot);
        if (costs[way] === Infinity || !ends.every(fits)) return [];
        const onward = choice.onward.slice();
        ends.forEach((end, slot) => (onward[end] = slots.includes(slot) ? ends[slots[0] + slots[1] - slot] : -1));
        return [{ cost: choice.cost + costs[way], onward }];
      }),
    );
  }
  known.set(key, Math.min(...choices.map(({ cost, onward }) => cost + 2 * cyclesOf(onward))));
  return known.get(key);
}

function cyclesOf(onward) {
  let cycles = 0;
  onward.forEach((_, start) => {
    if (onward[start] >= 0) cycles++;
    for (let end = start; onward[end] >= 0;) {
      const out = onward[end];
      onward[end] = -1;
      onward[out] = -1;
      end = out ^ 1;
    }
  });
  return cycles;
}

/** These findings, and all that they rest on. */
export function allFindings(findings) {
  const seen = new Set(findings);
  const nodes = new Set();
  for (const { network, rest } of seen) {
    if (rest) seen.add(rest);
    const pending = [...network.nodes];
    for (const node of pending) {
      if (nodes.has(node) || typeof node.origin !== 'object') continue;
      nodes.add(node);
      pending.push(...node.origin.members);
      for (const finding of node.origin.findings) seen.add(finding);
    }
  }
  return [...seen];
}
