// Checking runs in threads, so that a certificate that exhausts the memory ends only its own check.
import { once } from 'node:events';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { OUT_OF_MEMORY, type Verdict, verdictOn } from './verdict';

export function serveVerdicts(): void {
  parentPort?.on('message', (texts: string[]) => {
    parentPort?.postMessage(texts.map((text) => verdictOn(text, workerData as number)));
  });
}

/** Takes one request at a time. Its script calls `serveVerdicts`. */
export class CheckingThread {
  private worker?: Worker;

  constructor(
    private readonly script: string | URL,
    private readonly mostSteps: number,
  ) {}

  async verdictsOn(texts: readonly string[]): Promise<(Verdict | undefined)[]> {
    try {
      this.worker ??= new Worker(this.script, { workerData: this.mostSteps });
      this.worker.postMessage(texts);
      const [verdicts] = await once(this.worker, 'message');
      return verdicts;
    } catch (error) {
      this.worker = undefined;
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      if (texts.length === 1) return [{ verified: false, error: OUT_OF_MEMORY }];
      const verdicts = [];
      for (const text of texts) verdicts.push(...(await this.verdictsOn([text])));
      return verdicts;
    }
  }

  end(): void {
    void this.worker?.terminate();
  }
}
