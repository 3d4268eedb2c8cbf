// npm test -- [STAGE...]: gets what the tests need, runs them, and ends with one count. A skipped test counts as
// failed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runEditorSuite } from '../test/editor/run-suite.mjs';
import { installChromium } from './host/browser.mjs';
import { installCodeServer } from './host/install-code-server.mjs';
import { findProgram, installDebianPackages, isExecutable, nautyProgram, repository } from './host/programs.mjs';
import { packExtension } from './vsix.mjs';

const results = join(repository, 'test-results');

const hasTikz = () => spawnSync('kpsewhich', ['tikz.sty']).status === 0;

/** The independent programs that tests compare with or drive, as Debian names them. */
function missingPackages() {
  const packages = {
    cadical: findProgram('cadical'),
    git: findProgram('git'),
    nauty: isExecutable(nautyProgram('geng')),
    neovim: findProgram('nvim'),
    'texlive-latex-base': findProgram('pdflatex'),
    'texlive-pictures': hasTikz(),
  };
  return Object.keys(packages).filter((name) => !packages[name]);
}

function vitest(name, args, env = {}) {
  const report = join(results, `${name}.json`);
  rmSync(report, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const command = [join(repository, 'node_modules/vitest/vitest.mjs'), 'run', ...reporters, ...args];
  const { status } = spawnSync(process.execPath, command, {
    cwd: repository,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  const { numPassedTests = 0, numTotalTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
  // A file that cannot be loaded has no tests to count.
  return { passed: numPassedTests, failed: Math.max(numTotalTests - numPassedTests, status === 0 ? 0 : 1) };
}

const STAGES = {
  quick: () => vitest('quick', ['--config', 'test/quick.config.mjs']),
  unit() {
    const missing = missingPackages();
    if (missing.length > 0 && !installDebianPackages(...missing)) {
      console.error(
        `Some tests will fail for want of system packages.\nOn Debian: sudo apt-get install ${missing.join(' ')}`,
      );
    }
    installChromium();
    return vitest('unit', []);
  },
  editor: runEditorSuite,
  workbench() {
    installCodeServer();
    installChromium();
    return vitest('workbench', ['--config', 'test/editor/vitest.config.mjs'], {
      CUBIC_VSIX: packExtension(join(results, 'cubic.vsix')),
    });
  },
};

const stages = process.argv.length > 2 ? process.argv.slice(2) : ['unit', 'editor', 'workbench'];
const unknown = stages.find((name) => !Object.hasOwn(STAGES, name));
if (unknown) {
  console.error(`There is no stage "${unknown}". Choose from: ${Object.keys(STAGES).join(', ')}.`);
  process.exit(2);
}

mkdirSync(results, { recursive: true });
const total = { passed: 0, failed: 0 };
for (const name of stages) {
  console.log(`\n== ${name} tests ==`);
  try {
    const { passed, failed } = await STAGES[name]();
    total.passed += passed;
    total.failed += failed;
  } catch (error) {
    console.error(error);
    total.failed++;
  }
}
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
