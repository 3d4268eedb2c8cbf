// The averaging argument of Theorem 2, on the graph at hand.
import { countedVertices, groupBy, upTo } from '../base';
import type { ContributionCase, Theorem2Trace } from '../paper';
import { CASES, fractionValue, withDecimal } from './contributions';
import { sideBySide } from './cover-stages';
import { type Frame, type Stage, stageOf } from './frames';
import { averageSentence, CONTRIBUTION, propositionSentence } from './lessons';
import { componentsOf, usesAfterOperations } from './replay';

/** With more values than the scale has colours, neighbouring values share one. */
const MOST_SHADES = 6;

interface Valued {
  readonly vertices: readonly number[];
  readonly value: number;
  readonly text: string;
  readonly case?: ContributionCase;
}

function shadesOf(subject: string, items: readonly Valued[]): Frame['shades'] {
  const sorted = items.toSorted((left, right) => left.value - right.value);
  const groups = [...groupBy(sorted, (item) => `${item.text} ${item.case}`).values()];
  const size = Math.ceil(groups.length / MOST_SHADES);
  return upTo(Math.ceil(groups.length / size)).map((shade) => {
    const members = groups.slice(shade * size, (shade + 1) * size).flat();
    const [low, high] = [members[0], members[members.length - 1]];
    const values = low.value === high.value ? low.text : `${low.value.toFixed(3)} to ${high.value.toFixed(3)}`;
    const cases = [...new Set(members.flatMap((member) => member.case ?? []))].sort().join(', ');
    return {
      text: `${subject} ${values}${cases && ` (${cases})`}`,
      vertices: members.flatMap(({ vertices }) => vertices),
    };
  });
}

function contributionFrame({ covers, best, reducedEnds: ends }: Theorem2Trace): Frame {
  const cover = covers[best];
  const uses = usesAfterOperations(ends.length / 2, cover, cover.operations.length);
  const shares = componentsOf(ends, uses).map(({ vertices, edges }) => ({
    vertices,
    value: (edges + 2) / vertices.length,
    text: `(${edges} + 2)/${vertices.length}`,
  }));
  const sentence = `${CONTRIBUTION} In cover ${best + 1} they sum to ${cover.length + 2}, its tour plus 2.`;
  return { sentence, ends, uses, usesAs: 'cover', shades: shadesOf('contribution', shares), length: cover.length };
}

export function averagingStage(run: Theorem2Trace): Stage {
  const { covers, contributions, reducedVertices, reducedEnds: ends } = run;
  const title = 'Why the bound holds';
  if (contributions.length === 0) return stageOf(title);
  const zs = contributions.map(({ z, case: kind }, place) => ({
    vertices: [reducedVertices[place]],
    value: fractionValue(z),
    text: z,
    case: kind,
  }));
  const coloured = (sentence: string, shown = zs): Frame => ({ sentence, ends, shades: shadesOf('z(v)', shown) });
  const meaning = (): Frame => ({
    sentence:
      'A vertex may pay much in one cover, but not in all. Its z(v) is the average of its contributions to these ' +
      'improved covers, each counted by the weight of its matching.',
    ...sideBySide(covers, ends, 'last', (index) => `cover ${index + 1}: tour ${covers[index].length}`),
  });
  const byCase = [...groupBy(zs, (each) => each.case)].sort(([left], [right]) => left.localeCompare(right));
  const cases = byCase.map(([kind, members], place) => (): Frame => {
    const { bound, meaning: condition, further } = CASES[kind];
    const highest = members.reduce((most, member) => (member.value > most.value ? member : most));
    const sentences = [
      place === 0 && "The paper's Main Proposition bounds z(v) in six cases, by the short cycles that the moves leave.",
      `Case ${kind}: a vertex that ${condition} has z(v) ≤ ${bound}.`,
      further,
      kind === 'P6' && 'The dearest such component is two 5-cycles that U3 joined: (11 + 2)/10.',
      `Here it covers ${countedVertices(members.length)}, and the largest z(v) is ${withDecimal(highest.text)}.`,
    ];
    return coloured(sentences.filter(Boolean).join(' '), members);
  });
  return stageOf(
    title,
    () => contributionFrame(run),
    meaning,
    ...cases,
    () => coloured(averageSentence(run)),
    () => coloured(propositionSentence(run)),
  );
}
