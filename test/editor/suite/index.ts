// The entry that VS Code calls. It writes each test's outcome to the file that CUBIC_SUITE_REPORT names.
import { writeFileSync } from 'node:fs';

export async function run(): Promise<void> {
  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({ timeout: 180_000, reporter: Mocha.reporters.Base });
  // Defines describe and it, as mocha does before it loads a file.
  mocha.suite.emit('pre-require', globalThis, undefined, mocha);
  await import('./language.suite');
  await import('./commands.suite');

  const outcomes: { title: string; failure?: string }[] = [];
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on('pass', (test) => outcomes.push({ title: test.fullTitle() }))
      .on('pending', (test) => outcomes.push({ title: test.fullTitle(), failure: 'It was skipped.' }))
      .on('fail', (test, error) => outcomes.push({ title: test.fullTitle(), failure: String(error.stack ?? error) }));
  });
  writeFileSync(String(process.env.CUBIC_SUITE_REPORT), JSON.stringify(outcomes));
}
