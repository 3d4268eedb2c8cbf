import { type QuickPickItem, QuickPickItemKind, Uri, window, workspace } from 'vscode';
import { Random, withCommas } from '../../src-core/base';
import { randomCubicGraph } from '../../src-core/graph';
import { printCubic } from '../../src-core/language';
import { openUntitled } from '../documents';

/** The files of examples/. The first line of each is its title, and the second describes it. */
const GROUPS = {
  'Well-known graphs': ['petersen', 'tutte', 'coxeter', 'heawood', 'dodecahedron', 'c60'],
  'Cases of the paper': ['barnette', 'bridges', 'reduction-1', 'reduction-2', 'reduction-3', 'reduction-4'],
  Families: ['generalised-petersen', 'prism', 'flower-snark'],
  'Long tours': ['five-fourths', 'three-paths'],
};

const MAX_RANDOM_VERTICES = 100_000;

interface Choice extends QuickPickItem {
  readonly write?: () => string | Promise<string | undefined>;
}

export async function newGraph(extensionUri: Uri): Promise<void> {
  const choices: Choice[] = [];
  for (const [label, names] of Object.entries(GROUPS)) {
    const examples = await Promise.all(
      names.map((name) => readExample(Uri.joinPath(extensionUri, 'examples', `${name}.cubic`))),
    );
    choices.push({ label, kind: QuickPickItemKind.Separator }, ...examples);
  }
  choices.push({
    label: 'Random cubic graph…',
    detail: 'Uniform among the connected ones of a given size.',
    write: writeRandomGraph,
  });
  const choice = await window.showQuickPick(choices, {
    title: 'New Graph',
    placeHolder: 'Choose a graph to start from',
    matchOnDetail: true,
  });
  const text = await choice?.write?.();
  if (text) await openUntitled(text);
}

async function readExample(file: Uri): Promise<Choice> {
  const text = new TextDecoder().decode(await workspace.fs.readFile(file));
  const [label, detail] = text.split(/\r?\n/, 2).map((line) => line.replace(/^# /, ''));
  return { label, detail, write: () => text };
}

function sizeFault(answer: string): string | undefined {
  const n = Number(answer);
  if (n >= 4 && n <= MAX_RANDOM_VERTICES && n % 2 === 0) return undefined;
  return `Enter an even number from 4 to ${withCommas(MAX_RANDOM_VERTICES)}.`;
}

async function writeRandomGraph(): Promise<string | undefined> {
  const answer = await window.showInputBox({
    title: 'Random Cubic Graph',
    prompt: 'How many vertices?',
    value: '30',
    validateInput: sizeFault,
  });
  if (answer === undefined) return undefined;
  const graph = randomCubicGraph(Number(answer), new Random(Date.now()));
  return `# A random cubic graph on ${withCommas(graph.n)} vertices\n${printCubic({ name: 'random', graph })}`;
}
