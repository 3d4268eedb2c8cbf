// The SAT solver CaDiCaL on the two questions that bound a tour. Its times are the sums of its own processes' times.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, timed } from './support.mjs';

const STATUS = { satisfied: 10, refuted: 20 };
const COLOURS = [0, 1, 2];

const vertices = ({ n }) => Array.from({ length: n }, (_, vertex) => vertex);
const edgesAt = ({ edges }, vertex) => [...edges.subarray(3 * vertex, 3 * vertex + 3)].filter((edge) => edge >= 0);
const pairsOf = (items) => items.flatMap((item, place) => items.slice(0, place).map((other) => [other, item]));
const exactlyOne = (literals) => [literals, ...pairsOf(literals.map((literal) => -literal))];

function cadical(variables, clauses, limitSeconds) {
  const file = join(scratch, 'problem.cnf');
  const lines = clauses.map((clause) => `${clause.join(' ')} 0\n`);
  writeFileSync(file, `p cnf ${variables} ${clauses.length}\n${lines.join('')}`);
  const run = timed('cadical', ['-q', file], limitSeconds);
  if (run.missing) return { answer: 'not installed' };
  if (run.timedOut) return { answer: 'no answer', seconds: run.seconds };
  if (run.status === STATUS.refuted) return { answer: 'no', seconds: run.seconds };
  if (run.status !== STATUS.satisfied) throw new Error(`cadical failed: ${run.stderr}`);
  return { answer: 'yes', seconds: run.seconds, model: new Set(run.stdout.split(/\s+/).map(Number)) };
}

/** For a cubic graph. The colours at one vertex are fixed. */
export function colourable(graph, limitSeconds) {
  const has = (edge, colour) => 3 * edge + colour + 1;
  const clauses = edgesAt(graph, 0).map((edge, colour) => [has(edge, colour)]);
  for (let edge = 0; edge < graph.m; edge++) clauses.push(...exactlyOne(COLOURS.map((colour) => has(edge, colour))));
  for (const vertex of vertices(graph)) {
    const edges = edgesAt(graph, vertex);
    for (const colour of COLOURS) clauses.push(...exactlyOne(edges.map((edge) => has(edge, colour))));
  }
  return cadical(3 * graph.m, clauses, limitSeconds);
}

/** For each cycle of the model, the variables of the edges that leave it. */
function cutsOf(graph, model) {
  const unseen = new Set(vertices(graph));
  const endsOf = (edge) => [graph.ends[2 * edge], graph.ends[2 * edge + 1]];
  const cuts = [];
  for (const first of unseen) {
    const cycle = new Set([first]);
    for (const vertex of cycle) {
      unseen.delete(vertex);
      const used = edgesAt(graph, vertex).filter((edge) => model.has(edge + 1));
      for (const end of used.flatMap(endsOf)) cycle.add(end);
    }
    const touching = [...cycle].flatMap((vertex) => edgesAt(graph, vertex));
    cuts.push(touching.filter((edge) => !endsOf(edge).every((end) => cycle.has(end))).map((edge) => edge + 1));
  }
  return cuts;
}

/** At least two of the literals are true. */
const atLeastTwo = (literals) => literals.map((literal) => literals.filter((other) => other !== literal));

/** Two edges at each vertex, and after each model "two edges leave" for each of its cycles. Rounds start afresh. */
export function hamiltonian(graph, limitSeconds) {
  const clauses = vertices(graph).flatMap((vertex) => {
    const used = edgesAt(graph, vertex).map((edge) => edge + 1);
    return used.length === 3 ? exactlyOne(used.map((literal) => -literal)) : atLeastTwo(used);
  });
  // Writing the clauses is not charged to CaDiCaL, but must end too.
  const latest = performance.now() + 1500 * limitSeconds;
  let seconds = 0;
  while (seconds < limitSeconds && performance.now() < latest) {
    const round = cadical(graph.m, clauses, limitSeconds - seconds);
    if (round.seconds === undefined) return round;
    seconds += round.seconds;
    const cuts = round.model ? cutsOf(graph, round.model) : [];
    if (cuts.length <= 1) return { answer: round.answer, seconds };
    for (const cut of cuts) clauses.push(...atLeastTwo(cut));
  }
  return { answer: 'no answer', seconds };
}
