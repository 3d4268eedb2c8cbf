import type { LayoutJob, LayoutResult } from './layout-job';

/** Runs one layout at a time in a worker. A new job ends the one before it, which then never answers. */
export class LayoutRunner {
  busy = false;
  private readonly address: string;
  private worker: Worker;

  constructor(workerCode: string) {
    this.address = URL.createObjectURL(new Blob([workerCode], { type: 'text/javascript' }));
    this.worker = new Worker(this.address);
  }

  cancel(): void {
    if (!this.busy) return;
    this.busy = false;
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
    this.worker = new Worker(this.address);
  }

  run(job: LayoutJob, done: (result: LayoutResult) => void): void {
    this.cancel();
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<LayoutResult>) => {
      this.busy = data.isDraft === true;
      done(data);
    };
    this.worker.onerror = ({ message }) => {
      this.cancel();
      done({ refusal: `The layout failed. ${message}` });
    };
    this.worker.postMessage(job);
  }
}
