import type { Certificate as BareCertificate } from './certificate';

export interface Certificate extends BareCertificate {
  /** The name of each vertex, unless it is its number. It proves nothing. */
  readonly vertexNames?: readonly string[];
}
