import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, hoverText, marks, openExample, openText, provided, withSetting } from './support';

const K4 = 'cycle a b c\nd: a b c\n';
const whole = (document: vscode.TextDocument) => new vscode.Range(0, 0, document.lineCount, 0);

async function applyAction(document: vscode.TextDocument, cursor: vscode.Position, title: RegExp): Promise<void> {
  const edit = await eventually(async () => {
    const actions = await provided<vscode.CodeAction[]>('CodeAction', document, new vscode.Range(cursor, cursor));
    const action = actions.find((candidate) => title.test(candidate.title));
    assert.ok(action?.edit, `only: ${actions.map((other) => other.title)}`);
    return action.edit;
  });
  const applied = await vscode.workspace.applyEdit(edit);
  assert.ok(applied);
}

describe('the language', () => {
  it('starts when a .cubic file opens, and marks its bridges', async () => {
    const document = await openExample('bridges.cubic');
    await eventually(() => assert.ok(marks(document).includes('bridge: centre -- gate[i]'), String(marks(document))));
  });

  it('follows the edits of an untitled document', async () => {
    const { document } = await openText(`${K4}d -- d`);
    await eventually(() => assert.deepEqual(marks(document), ['loop: d -- d']));
    await vscode.window.activeTextEditor?.edit((edit) => edit.delete(document.lineAt(2).range));
    await eventually(() => assert.deepEqual(marks(document), []));
  });

  it('refuses a loop that asks for too much, and goes on working', async () => {
    const { document } = await openText('for i in 0..999999999999 { u[i] -- u[i+1] }');
    await eventually(() => assert.match(marks(document).join('\n'), /^limit: /m));
    await vscode.window.activeTextEditor?.edit((edit) => edit.replace(whole(document), `${K4}a -- b`));
    await eventually(() => assert.deepEqual(marks(document), ['duplicate-edge: a -- b']));
  });

  it('obeys the severity settings', async () => {
    const { document } = await openText(`${K4}a -- b`);
    const shows = (...expected: vscode.DiagnosticSeverity[]) =>
      eventually(() =>
        assert.deepEqual(
          vscode.languages.getDiagnostics(document.uri).map(({ severity }) => severity),
          expected,
        ),
      );
    await withSetting('severity.duplicate-edge', 'error', () => shows(vscode.DiagnosticSeverity.Error));
    await withSetting('severity.duplicate-edge', 'off', () => shows());
    await shows(vscode.DiagnosticSeverity.Warning);
  });

  it("gives a vertex's contribution, and a graph's facts, on hover", async () => {
    const document = await openExample('petersen.cubic');
    const at = (text: string) => document.positionAt(document.getText().indexOf(text));
    await eventually(async () => assert.match(await hoverText(document, at('a b c d e')), /13\/10/));
    await eventually(async () => assert.match(await hoverText(document, at('petersen {')), /girth\W+5/));
  });

  it('shows contributions as inlay hints only when the setting asks', async () => {
    const document = await openExample('petersen.cubic');
    const hints = async () =>
      (await provided<vscode.InlayHint[]>('InlayHint', document, whole(document))).map(({ label }) => label);
    await withSetting('inlayHints.contributions', true, () =>
      eventually(async () => assert.deepEqual(await hints(), Array(10).fill('z 13/10'))),
    );
    await eventually(async () => assert.deepEqual(await hints(), []));
  });

  it('logs its messages when cubic.trace.server asks', async () => {
    const document = await openExample('petersen.cubic');
    const showLog = await eventually(async () => {
      const command = (await vscode.commands.getCommands()).find((id) => /output\.show\..*cubic.*Cubic/.test(id));
      assert.ok(command);
      return command;
    });
    await vscode.commands.executeCommand(showLog);
    const log = await eventually(() => {
      const shown = vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'output' && /Cubic/.test(uri.path));
      assert.ok(shown);
      return shown;
    });
    assert.doesNotMatch(log.getText(), /Sending request/);
    await withSetting('trace.server', 'verbose', () =>
      eventually(async () => {
        await hoverText(document, new vscode.Position(0, 0));
        assert.match(log.getText(), /Sending request 'textDocument\/hover[^]*Params:/);
      }),
    );
    await vscode.commands.executeCommand('workbench.action.closePanel');
  });

  it('completes the vertices that lack an edge first', async () => {
    const { document, cursor } = await openText('cycle a b c\nd: a b\nd -- |');
    await eventually(async () => {
      const { items } = await provided<vscode.CompletionList>('CompletionItem', document, cursor);
      const [first] = items.filter(({ kind }) => kind !== vscode.CompletionItemKind.Snippet);
      assert.equal(typeof first.label === 'string' ? first.label : first.label.label, 'c');
    });
  });

  it('goes to a definition, finds references and renames', async () => {
    const { document, cursor } = await openText('cycle a b c\nd: a |b c # b\n');
    const places = async (feature: string) =>
      (await provided<vscode.Location[]>(feature, document, cursor)).map(
        ({ range: { start } }) => `${start.line}:${start.character}`,
      );
    await eventually(async () => assert.deepEqual(await places('Definition'), ['0:8']));
    assert.deepEqual(await places('Reference'), ['0:8', '1:5']);
    await vscode.workspace.applyEdit(await provided('DocumentRename', document, cursor, 'hub'));
    assert.equal(document.getText(), 'cycle a hub c\nd: a hub c # b\n');
  });

  it('outlines, folds and colours a file of several graphs', async () => {
    const { document } = await openText(`graph one {\n${K4}}\ngraph two { lcf [3]^6 }\n`);
    await eventually(async () => {
      assert.deepEqual(
        (await provided<vscode.DocumentSymbol[]>('DocumentSymbol', document)).map(({ name }) => name),
        ['one', 'two'],
      );
    });
    assert.deepEqual(
      (await provided<vscode.FoldingRange[]>('FoldingRange', document)).map(({ start }) => start),
      [0],
    );
    const tokens = await vscode.commands.executeCommand<vscode.SemanticTokens>(
      'vscode.provideDocumentSemanticTokens',
      document.uri,
    );
    assert.ok(tokens.data.length > 0);
  });

  it('formats with two spaces, and keeps comments', async () => {
    const { document } = await openText('graph k4{\ncycle a b c\n# the hub\nd:a b c\n}\n');
    await eventually(async () => {
      await vscode.commands.executeCommand('editor.action.formatDocument');
      assert.equal(document.getText(), 'graph k4 {\n  cycle a b c\n  # the hub\n  d: a b c\n}\n');
    });
  });

  it('mends a typo with a quick fix', async () => {
    const { document, cursor } = await openText('cycle alpha beta gamma\nhub: alpha beta |gamam\n');
    await applyAction(document, cursor, /gamma/);
    assert.equal(document.getText(), 'cycle alpha beta gamma\nhub: alpha beta gamma\n');
  });

  it('replaces a vertex by a triangle', async () => {
    const { document, cursor } = await openText('cycle a b c\n|d: a b c\n');
    await applyAction(document, cursor, /triangle/);
    await eventually(async () =>
      assert.match((await provided<vscode.CodeLens[]>('CodeLens', document))[0].command?.title ?? '', /^6 vertices/),
    );
  });
});
