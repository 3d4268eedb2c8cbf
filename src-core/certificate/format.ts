// Certificates of version 1. docs/certificates.md says what each field means, and why each rule is sound.

export interface Certificate {
  readonly version: 1;
  readonly name: string;
  readonly edges: readonly (readonly [number, number])[];
  readonly walk: readonly number[];
  readonly lowerBound: number;
  readonly proof: { readonly bridges: readonly number[]; readonly pieces: readonly Proof[] };
}

export interface Prices {
  readonly scale: number;
  /** One for each edge. */
  readonly shifts?: readonly number[];
  readonly blossoms?: { readonly parents: readonly number[]; readonly weights: readonly number[] };
}

export interface Toll {
  readonly nodes: readonly number[];
  readonly perExit: number;
  readonly perSkip: number;
}

export interface Merge {
  readonly nodes: readonly number[];
  readonly ports: readonly number[];
  /** One for each way of the new node. A few nodes need none. */
  readonly proofs?: readonly Proof[];
}

export type Lemmas = readonly (readonly number[] | { readonly forget: readonly number[] })[];

type Priced<Rule, Fields> = { readonly rule: Rule; readonly prices?: Prices } & Readonly<Fields>;

export type Proof =
  | { readonly rule: 'merge'; readonly merges: readonly Merge[]; readonly rest: Proof }
  | { readonly rule: 'parity'; readonly rest: Proof }
  | Priced<'count', { tolls?: readonly Toll[]; otherwise?: Proof }>
  | Priced<'sweep', { order: readonly number[]; goal: number }>
  | Priced<'grinberg', { mirrored: readonly number[] }>
  | Priced<'colouring', { lemmas: Lemmas }>
  | Priced<'cases', { goal: number; lemmas: Lemmas }>;
