// Runs the layouts, off the page's thread.
import { type LayoutJob, type LayoutResult, runLayoutJob } from './layout-job';

const answer = (result: LayoutResult): void => postMessage(result);

addEventListener('message', ({ data }: MessageEvent<LayoutJob>) => {
  answer(runLayoutJob(data, (layout) => answer({ layout, isDraft: true })));
});
