// Runs the layouts, off the page's thread.
import { CannotDraw, completePositions, layOut, type Layout, type LayoutChoice } from '../../src-core/drawing';
import type { EdgeList } from '../../src-core/graph';

export type LayoutJob =
  | { readonly graph: EdgeList; readonly choice: LayoutChoice; readonly walk?: readonly number[] }
  /** `kept` has the new vertices at NaN. */
  | { readonly graph: EdgeList; readonly kept: Layout };

export interface LayoutResult {
  readonly layout?: Layout;
  /** Why the layout is missing, or is not the one asked for. */
  readonly refusal?: string;
  /** The finished layout will follow. */
  readonly isDraft?: boolean;
}

const answer = (result: LayoutResult): void => postMessage(result);

function run(job: LayoutJob): LayoutResult {
  if ('kept' in job) return { layout: { ...job.kept, positions: completePositions(job.graph, job.kept.positions) } };
  try {
    return { layout: layOut(job.graph, job.choice, job.walk, (layout) => answer({ layout, isDraft: true })) };
  } catch (error) {
    if (!(error instanceof CannotDraw)) throw error;
    return { ...(job.choice === 'auto' ? {} : run({ ...job, choice: 'auto' })), refusal: error.message };
  }
}

addEventListener('message', ({ data }: MessageEvent<LayoutJob>) => answer(run(data)));
