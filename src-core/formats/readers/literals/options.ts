// The options of a call, which may hold any code. Only those that change the graph are looked into.
import { errorAtLine } from '../../../codecs';
import { requireUnitWeight } from '../builder';

/** Arguments by name that are the graph itself. */
export const holdsData = (name: string): boolean =>
  /data$|edge(?:s|_?list)$|^(?:adj\w*|matrix|nodes|vertices)$/.test(name);

export const isMathematicaOption = (name: string): boolean =>
  /^(?:(?:Vertex|Edge|Graph|Plot|Image|Directed|Annotation|Performance|Base|Label|Aspect)[A-Z]|Properties$)/.test(name);

/** Where the value that starts at `start` ends: at a comma, or at a bracket that it did not open. */
export function endOfOption(text: string, start: number, closer: string): number {
  const marks = /"[^"\n]*"|'[^'\n]*'|<?->|[[\](){},>]/g;
  marks.lastIndex = start;
  let depth = 0;
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    const [mark] = match;
    if (depth === 0 && (mark === closer || /^[,\])}]$/.test(mark))) return match.index;
    if (/^[[({]$/.test(mark)) depth++;
    if (/^[\])}]$/.test(mark)) depth--;
  }
  return text.length;
}

export function checkOption(name: string, value: string, line: number): void {
  if (name === 'format' && /incidence|seidel|dig6/.test(value)) {
    throw errorAtLine(line, `Cubic does not read Sage's format ${value}. Save the graph's graph6_string() instead.`);
  }
  if (name !== 'EdgeWeight' && name !== 'weight') return;
  const isByEdge = /[^<]->/.test(value);
  const weights = value.matchAll(isByEdge ? /[^<]->\s*([\d.]+)/g : /([\d.]+)/g);
  for (const [, weight] of weights) requireUnitWeight(weight, line);
}
