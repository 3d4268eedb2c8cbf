import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import {
  type CodeLens,
  commands,
  env,
  extensions,
  Position,
  TabInputWebview,
  type TextDocument,
  window,
  workspace,
} from 'vscode';
import { eventually, hoverText, inFolder, openExample, openText, provided, withSetting } from './support';

const PETERSEN = 'IheA@GUAo';

const lensTitles = async (document: TextDocument) =>
  (await provided<CodeLens[]>('CodeLens', document)).map(({ command }) => command?.title);
const lensesBecome = (document: TextDocument, ...patterns: RegExp[]) =>
  eventually(async () => {
    const titles = await lensTitles(document);
    assert.equal(titles.length, patterns.length);
    patterns.forEach((pattern, index) => assert.match(titles[index] ?? '', pattern));
  });

function activeDocument(): TextDocument {
  assert.ok(window.activeTextEditor);
  return window.activeTextEditor.document;
}

async function copied(): Promise<string> {
  await env.clipboard.writeText('untouched');
  await commands.executeCommand('cubic.copyGraph6');
  return env.clipboard.readText();
}

async function paste(text: string): Promise<void> {
  await env.clipboard.writeText(text);
  await commands.executeCommand('cubic.pasteGraph');
}

describe('the commands', () => {
  // An open panel would follow to the next test's graph, and solve it unasked.
  afterEach(() => {
    const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
    return window.tabGroups.close(tabs.filter(({ input }) => input instanceof TabInputWebview));
  });

  it('are all registered', async () => {
    const extension = extensions.getExtension('cubic.cubic');
    await extension?.activate();
    const registered = await commands.getCommands();
    for (const { command } of extension?.packageJSON.contributes.commands ?? [{}]) {
      assert.ok(registered.includes(command), command);
    }
  });

  it('solve the graph at the cursor, in a panel beside the text', async () => {
    const { document } = await openText(`graph cube { lcf [3, -3]^4 }\ngraph petersen { |graph6 "${PETERSEN}" }`);
    await commands.executeCommand('cubic.computeTour');
    await lensesBecome(document, /compute tour$/, /^10 vertices · 3-connected · tour 11, optimal$/);
    await eventually(() => assert.equal(window.tabGroups.all[1].activeTab?.label, 'Tour of petersen'));
  });

  it('solve the graph of a code lens', async () => {
    const document = await openExample('tutte.cubic');
    await lensesBecome(document, /compute tour$/);
    const [{ command }] = await provided<CodeLens[]>('CodeLens', document);
    await commands.executeCommand(command?.command ?? '', ...(command?.arguments ?? []));
    await lensesBecome(document, /^46 vertices · 3-connected · tour 47, optimal$/);
  });

  it('use the method of the settings', async () => {
    const { document } = await openText('graph octahedron { lcf [3, -7, 7, -3]^6 }');
    await withSetting('method', 'momke-svensson', async () => {
      await commands.executeCommand('cubic.computeTour');
      await eventually(async () => assert.match(await hoverText(document, new Position(0, 8)), /svensson/i));
    });
  });

  it('import a gzip file of two parts as an untitled document, which copies back as the same graph6', async () => {
    await workspace.fs.writeFile(
      inFolder('snark.g6.gz'),
      Buffer.concat([gzipSync(PETERSEN.slice(0, 4)), gzipSync(PETERSEN.slice(4))]),
    );
    await commands.executeCommand('cubic.importGraph', inFolder('snark.g6.gz'));
    await eventually(() => assert.match(activeDocument().getText(), /^# Imported from snark.g6.gz\ngraph snark \{\n/));
    assert.ok(activeDocument().isUntitled);
    assert.equal(await copied(), PETERSEN);
  });

  it('copy nothing that graph6 would misstate', async () => {
    for (const text of ['cycle a b c\na -- a', 'cycle a b c\nd -- -- a']) {
      await openText(text);
      assert.equal(await copied(), 'untouched');
    }
  });

  it('paste a graph after the block at the cursor', async () => {
    const { document } = await openText('graph one {\n  |lcf [2]^4\n}\n\ngraph two { lcf [3]^6 }\n');
    await paste('[(0, 1), (1, 2), (2, 0)]');
    assert.equal(
      document.getText(),
      'graph one {\n  lcf [2]^4\n}\n\ngraph pasted {\n  0: 1 2\n  1: 0 2\n  2: 1 0\n}\n\ngraph two { lcf [3]^6 }\n',
    );
  });

  it('paste into an empty document', async () => {
    const { document } = await openText('');
    await paste(PETERSEN);
    await lensesBecome(document, /^10 vertices/);
  });

  it('paste into a new document when the file is one graph without a block', async () => {
    const { document } = await openText('lcf [2]^4');
    await paste(PETERSEN);
    assert.equal(document.getText(), 'lcf [2]^4');
    await eventually(() => assert.match(activeDocument().getText(), /^graph pasted/));
  });
});
