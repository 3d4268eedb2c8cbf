// Why no tour is shorter than a bound, as plain JSON. It holds no names, so it outlasts a vertex's renaming.
import { listed } from '../../base';

const MOST_NAMED = 4;

/** What a step's picture shows. */
export interface Marks {
  /** These are edges. */
  readonly bridges?: readonly number[];
  readonly fragments?: readonly number[];
  readonly counted?: readonly number[];
  readonly shrunk?: readonly number[];
  readonly entries?: readonly number[];
  readonly forced?: readonly number[];
  readonly faces?: readonly number[];
  readonly part?: readonly number[];
  readonly sets?: readonly number[];
  /** These are vertices. */
  readonly clashes?: readonly number[];
  readonly bends?: readonly number[];
  readonly side?: readonly number[];
}

/** A list of numbers stands for those vertices' names. */
export type Words = readonly (string | readonly number[])[];

export interface ArgumentStep {
  readonly title: string;
  readonly words: Words;
  /** The bound that the steps so far have shown. */
  readonly total: number;
  readonly marks: Marks;
  /** How often a tour uses each edge, if the step shows one. */
  readonly uses?: readonly number[];
}

export type Argument = readonly ArgumentStep[];

export function sentenceOf({ words }: ArgumentStep, name: (vertex: number) => string): string {
  const named = (vertices: readonly number[]): string =>
    listed(
      vertices.slice(0, MOST_NAMED).map((vertex) => name(vertex)),
      vertices.length,
    );
  return words.map((part) => (typeof part === 'string' ? part : named(part))).join('');
}
