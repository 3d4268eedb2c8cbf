import {
  CannotDraw,
  completePositions,
  layOut,
  type Layout,
  type LayoutChoice,
  replacementFor,
  respaced,
} from '../../src-core/drawing';
import type { EdgeList } from '../../src-core/graph';

export interface LayoutJob {
  readonly graph: EdgeList;
  readonly choice: LayoutChoice;
  readonly walk?: readonly number[];
  /** The drawing from before an edit, with the new vertices at NaN. */
  readonly kept?: Layout;
  /** `kept` is the user's own work, and stays however it looks. */
  readonly byHand?: boolean;
}

export interface LayoutResult {
  readonly layout?: Layout;
  /** Why the layout is missing, or is not the one asked for. */
  readonly refusal?: string;
  /** The finished layout will follow. */
  readonly isDraft?: boolean;
  /** The old vertices are where they were. */
  readonly isKept?: boolean;
}

function afresh(job: LayoutJob, onDraft?: (draft: Layout) => void): LayoutResult {
  try {
    return { layout: layOut(job.graph, job.choice, job.walk, onDraft) };
  } catch (error) {
    if (!(error instanceof CannotDraw)) throw error;
    return { ...(job.choice === 'auto' ? {} : afresh({ ...job, choice: 'auto' }, onDraft)), refusal: error.message };
  }
}

export function runLayoutJob(job: LayoutJob, onDraft: (draft: Layout) => void): LayoutResult {
  const { graph, kept, byHand } = job;
  if (!kept) return afresh(job, onDraft);
  const layout = { ...kept, positions: completePositions(graph, kept.positions) };
  if (byHand) return { layout, isKept: true };
  return replacementFor(graph, layout, () => afresh(job)) ?? { layout: respaced(layout), isKept: true };
}
