// The format of certificates, and their checker. It is all that has to be trusted, and it imports nothing.
export { check, type Checked, DEFAULT_MOST_STEPS } from './check';
export { Refusal } from './demands';
export type { Certificate, Lemmas, Merge, Prices, Proof, Toll } from './format';
export { faceSizes } from './grinberg';
export type { Finding, Network, Node } from './network';
