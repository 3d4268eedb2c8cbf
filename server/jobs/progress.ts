import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';

/** Shows one job in the client's own progress display, from its first report on, with a way to stop it. */
export class Progress {
  private reporter?: Promise<WorkDoneProgressServerReporter | undefined>;

  constructor(
    private readonly connection: Connection,
    private readonly stop: () => void,
  ) {}

  report(activity: string, done?: number): void {
    this.reporter ??= this.begin(activity).catch(() => undefined);
    void this.reporter.then((reporter) =>
      reporter?.report(done === undefined ? activity : `${activity}: ${Math.floor(100 * done)}%`),
    );
  }

  end(): void {
    void this.reporter?.then((reporter) => reporter?.done());
  }

  private async begin(activity: string): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.connection.window.createWorkDoneProgress();
    reporter.begin('Cubic', undefined, activity, true);
    reporter.token.onCancellationRequested(this.stop);
    return reporter;
  }
}
