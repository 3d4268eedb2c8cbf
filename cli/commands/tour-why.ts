import { withCommas } from '../../src-core/base';
import type { Certificate } from '../../src-core/certificate';
import { argumentOf, sentenceOf } from '../../src-core/explain';
import { type NamedGraph, vertexName } from '../../src-core/graph';
import { printable } from '../report';

/** The panel's sentences, each after the bound that it reaches. */
export function whyText(named: NamedGraph, certificate: Certificate): string {
  const width = withCommas(certificate.lowerBound).length;
  const lines = argumentOf(certificate).map((step) => {
    const sentence = sentenceOf(step, (vertex) => vertexName(named, vertex));
    return `    ${withCommas(step.total).padStart(width)}  ${printable(sentence)}\n`;
  });
  return `  why no shorter:\n${lines.join('')}`;
}
