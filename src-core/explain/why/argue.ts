// From a certificate to the argument that a person would give. Nothing is said before the checker has accepted it.
import { counted, countedVertices, withCommas } from '../../base';
import { type Certificate, check, type Checked } from '../../certificate';
import { edgeUses, graphFromEdges } from '../../graph';
import type { Argument, ArgumentStep } from './argument';
import { claimsOf } from './claims';
import { clashSteps, type Draft, forcingSteps, fragmentSteps } from './local-steps';
import { verdictSteps } from './verdict-steps';

function countingStep({ n, lowerBound }: Checked, needsCycles: boolean): Draft {
  const step = { title: 'Every vertex', marks: {} };
  if (n === 1) return { ...step, words: ['A tour of a single vertex needs no edge.'], gain: lowerBound };
  const count = `A tour enters each of the ${countedVertices(n)}, so it takes at least ${withCommas(n)} steps.`;
  const cycles =
    ' The edges that it uses once form cycles. Each vertex that they skip costs 1 more step, ' +
    'and each further cycle costs 2.';
  return { ...step, words: [needsCycles ? count + cycles : count], gain: n };
}

function bridgeSteps(bridges: readonly number[], { findings }: Checked): Draft[] {
  if (bridges.length === 0) return [];
  const onNoCycle = bridges.length + 1 - findings.length;
  const gain = 2 * bridges.length - onNoCycle;
  const subject = bridges.length === 1 ? 'This bridge' : `Each of these ${counted(bridges.length, 'bridge')}`;
  const crossing = `${subject} is crossed twice, there and back: ${withCommas(2 * bridges.length)} steps.`;
  const entered = `${countedVertices(onNoCycle)} on no cycle`;
  const paid = onNoCycle > 0 ? ` The count so far includes ${withCommas(onNoCycle)} of them, for the ${entered}.` : '';
  const text = `${crossing}${paid} That makes ${withCommas(gain)} more.`;
  return [{ title: 'Bridges', words: [text], gain, marks: { bridges } }];
}

function conclusion(total: number, length: number): string {
  if (total === length) {
    return `So no tour is shorter than ${withCommas(total)}. The tour found has that length, so it is optimal.`;
  }
  return (
    `So every tour has length at least ${withCommas(total)}. The tour found has length ${withCommas(length)}. ` +
    `The gap of ${withCommas(length - total)} is open: a shorter tour may exist.`
  );
}

/** The vertices to which the rule of parity gives the sign +. */
function sideOf(walk: readonly number[]): Set<number> {
  const isPlus = new Map([[walk[0], true]]);
  for (const [step, vertex] of walk.entries()) if (!isPlus.has(vertex)) isPlus.set(vertex, !isPlus.get(walk[step - 1]));
  return new Set(walk.filter((vertex) => isPlus.get(vertex)));
}

/** Throws a Refusal if the certificate does not hold. */
export function argumentOf(certificate: Certificate): Argument {
  const checked = check(certificate);
  const { walk, proof } = certificate;
  const ends = certificate.edges.flat();
  const pieces = checked.findings.map(claimsOf);
  const fragments = new Map(pieces.flatMap((piece) => [...piece.fragments]));
  const costly = pieces.flatMap((piece) => piece.costly);
  const forcings = pieces.flatMap((piece) => piece.forcings);
  const clashes = pieces.flatMap((piece) => piece.clashes);
  const verdicts = pieces.flatMap((piece) => piece.verdicts);
  const aboutCycles = [
    ...fragmentSteps(costly),
    ...forcingSteps(forcings, fragments),
    ...clashSteps(clashes),
    ...verdictSteps(verdicts, { hasBridges: proof.bridges.length > 0, side: sideOf(walk), ends }),
  ];
  const drafts = [
    countingStep(checked, aboutCycles.length > 0),
    ...bridgeSteps(proof.bridges, checked),
    ...aboutCycles,
  ];

  const steps: ArgumentStep[] = [];
  let total = 0;
  for (const { gain, ...step } of drafts) {
    total += gain;
    steps.push({ ...step, total });
  }
  const uses = [...edgeUses(graphFromEdges(checked.n, ends), walk)];
  return [...steps, { title: 'Conclusion', words: [conclusion(total, checked.length)], total, marks: {}, uses }];
}
