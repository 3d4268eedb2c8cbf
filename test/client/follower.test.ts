import { describe, expect, it } from 'vitest';
import { DRAWN_UNASKED_UP_TO } from '../../src-core/protocol';
import { editor, textDocument, Uri, window, workspace } from './fake-vscode';
import { FILE, graph, openPanel, setTabs, settle, tour } from './open-panel';

const OTHER = 'file:///work/other.cubic';

describe('following the text', () => {
  it('is behind from an edit until its text is read', async () => {
    const { shown, type, announce } = await openPanel();
    type([graph('one', 2)]);
    expect(shown).toMatchObject({ behind: true, graph: { shapeId: 1 } });
    await announce();
    expect(shown).toMatchObject({ behind: false, graph: { shapeId: 2 } });
  });

  it('ignores other files', async () => {
    const { posted, edit } = await openPanel();
    const before = posted.length;
    await edit([graph('other', 2)], OTHER);
    editor.closed.fire({ uri: Uri.parse(OTHER) });
    expect(posted).toHaveLength(before);
  });

  it('keeps to its graph when another is added above', async () => {
    const { shown, edit } = await openPanel();
    const { visit } = shown.subject;
    await edit([graph('above', 2), graph('one', 1)]);
    expect(shown).toMatchObject({ subject: { graphIndex: 1, visit }, graph: { name: 'one' } });
  });

  it('starts afresh on a graph that the user picks', async () => {
    const { server, shown, say, tab } = await openPanel([graph('one', 1), graph('two', 2)]);
    const { visit } = shown.subject;
    await say('pickGraph', { graphIndex: 1 });
    expect(shown.subject.visit).not.toBe(visit);
    expect(tab.title).toBe('Tour of two');
    expect(server.asked('solve').params.graphIndex).toBe(1);
  });

  it('drops a reading that a later one has overtaken', async () => {
    const { server, shown, edit } = await openPanel();
    let release;
    server.delay = new Promise((resolve) => {
      release = resolve;
    });
    await edit([graph('one', 2)]);
    server.delay = undefined;
    await edit([graph('one', 3)]);
    release();
    await settle();
    expect(shown.graph.shapeId).toBe(3);
  });

  it('holds the last picture and its tour through an error', async () => {
    const stale = 'The text has an error.';
    const graphs = [graph('one', 2, { complete: false })];
    const { server, shown, edit } = await openPanel();
    await server.finish('solve', tour(3));
    await edit(graphs);
    expect(shown).toMatchObject({ stale, behind: false, graph: { shapeId: 1 }, walk: [0, 1, 2, 0] });
    await edit([graph('one', 1)]);
    expect(shown).toMatchObject({ stale: null, tour: { status: 'done' } });
  });

  it('reads nothing while hidden, and catches up when shown', async () => {
    const { shown, edit, setVisible } = await openPanel();
    await setVisible(false);
    await edit([graph('one', 2)]);
    expect(shown.graph.shapeId).toBe(1);
    await setVisible(true);
    expect(shown.graph.shapeId).toBe(2);
  });

  it('solves a very large graph, and sends it and its walk only when asked', async () => {
    const { server, shown, say } = await openPanel([graph('huge', 1, { n: DRAWN_UNASKED_UP_TO + 1 })]);
    await server.finish('solve', tour(3));
    expect(shown).toMatchObject({ graph: null, walk: null, tour: { status: 'done' } });
    await say('drawAnyway');
    expect(shown).toMatchObject({ graph: { name: 'huge' }, walk: [0, 1, 2, 0], tour: { status: 'done' } });
  });

  it('says that the server is gone, and recovers when it is back', async () => {
    const { server, shown, edit } = await openPanel();
    server.running = false;
    await edit([graph('one', 2)]);
    expect(shown).toMatchObject({ stale: 'The language server is not running.', graph: { shapeId: 1 } });
    server.running = true;
    await edit([graph('one', 3)]);
    expect(shown).toMatchObject({ stale: null, graph: { shapeId: 3 } });
  });
});

describe('following the cursor', () => {
  const at = (uri, graphIndex, graphName) => ({ uri: Uri.parse(uri), graphIndex, graphName });

  it('does nothing within one graph', async () => {
    const { host, posted } = await openPanel();
    const before = posted.length;
    await host.turnTo(at(FILE, 0, 'one'));
    expect(posted).toHaveLength(before);
  });

  it('carries the method and the mode to another graph, and cancels the work on the last', async () => {
    const { host, server, shown, say } = await openPanel([graph('one', 1), graph('two', 2)]);
    await say('pickMethod', { method: 'paper' });
    await say('pickMode', { mode: 'explain' });
    await host.turnTo(at(FILE, 1, 'two'));
    expect(shown).toMatchObject({ graph: { name: 'two' }, mode: 'explain' });
    expect(server.asked('solve').params).toMatchObject({ graphIndex: 1, method: 'paper' });
  });

  it.each([
    ['renamed', [graph('won', 1)], 0, true],
    ['shifted', [graph('above', 2), graph('one', 1)], 1, true],
    ['left for a new graph above', [graph('above', 2), graph('one', 1)], 0, false],
  ])('knows its graph when an unread edit has %s it', async (_, graphs, graphIndex, isSameVisit) => {
    const { host, shown, type, announce } = await openPanel();
    const { visit } = shown.subject;
    type(graphs);
    await host.turnTo(at(FILE, graphIndex, graphs[graphIndex].name));
    await announce();
    expect(shown.graph.name).toBe(graphs[graphIndex].name);
    expect(shown.subject.visit === visit).toBe(isSameVisit);
  });

  it('waits while hidden', async () => {
    const { host, shown, setVisible } = await openPanel([graph('one', 1), graph('two', 2)]);
    await setVisible(false);
    await host.turnTo(at(FILE, 1, 'two'));
    expect(shown.graph.name).toBe('one');
    await setVisible(true);
    expect(shown.graph.name).toBe('two');
  });

  it('shows a blank graph to draw in, for a file that has none', async () => {
    const { host, server, shown } = await openPanel();
    server.write(OTHER, []);
    await host.turnTo(at(OTHER, 0));
    expect(shown).toMatchObject({ stale: null, graph: { n: 0 }, subject: { n: 0, editable: true } });
  });

  it('stays locked, and says so, when another graph is picked in it', async () => {
    const { host, say, tab } = await openPanel([graph('one', 1), graph('two', 2)]);
    host.setLocked(true);
    await say('pickGraph', { graphIndex: 1 });
    expect(tab.title).toBe('[Locked] Tour of two');
  });
});

describe('following the file', () => {
  it.each([
    ['before', ['closed', 'renamed']],
    ['after', ['renamed', 'closed']],
  ])('goes with a rename, when the old name is closed %s it', async (_, events) => {
    const { server, shown } = await openPanel();
    const { visit } = shown.subject;
    server.files.delete(FILE);
    server.write(OTHER, [graph('one', 1)]);
    const [oldUri, newUri] = [Uri.parse(FILE), Uri.parse(OTHER)];
    for (const event of events) editor[event].fire({ uri: oldUri, files: [{ oldUri, newUri }] });
    await settle();
    expect(shown).toMatchObject({ stale: null, subject: { uri: OTHER, visit } });
    expect(server.asked('solve').params.uri).toBe(OTHER);
  });

  it('goes with a rename of its folder, and not of a folder with a shorter name', async () => {
    const { server, shown } = await openPanel();
    server.write('file:///play/graphs.cubic', [graph('one', 1)]);
    for (const [from, to] of [
      ['/wor', '/else'],
      ['/work', '/play'],
    ]) {
      editor.renamed.fire({ files: [{ oldUri: new Uri(from), newUri: new Uri(to) }] });
    }
    await settle();
    expect(shown).toMatchObject({ stale: null, subject: { uri: 'file:///play/graphs.cubic' } });
  });

  it.each([
    ['goes with Save As', 'same', false, OTHER],
    ['stays when another text is saved', 'different', false, FILE],
    ['stays when a twin that has a tab is saved', 'same', true, FILE],
  ])('%s', async (_, text, hasTab, uri) => {
    const { server, shown } = await openPanel();
    const { visit } = shown.subject;
    server.write(OTHER, [graph('one', 1)]);
    workspace.textDocuments = [textDocument(FILE, 'same')];
    if (hasTab) setTabs(FILE, OTHER);
    editor.saved.fire(textDocument(OTHER, text));
    await settle();
    expect(shown.subject).toMatchObject({ uri, visit });
  });

  it('keeps its tour when the file is closed, solves by another method, and offers the text', async () => {
    const { server, shown, say } = await openPanel();
    await server.finish('solve', tour(3));
    expect(shown.closed).toBe(false);
    setTabs();
    // The server numbers the shapes of a document that it reads anew.
    server.write(FILE, [graph('one', 2)]);
    editor.closed.fire(textDocument(FILE));
    await settle();
    expect(shown).toMatchObject({ closed: true, stale: null, tour: { status: 'done' } });
    await say('pickMethod', { method: 'paper' });
    expect(server.asked('solve').params.method).toBe('paper');
    expect(window.showTextDocument).not.toHaveBeenCalled();
    await say('reopen');
    expect(window.showTextDocument.mock.calls[0][0].toString()).toBe(FILE);
    expect(window.showTextDocument.mock.calls[0][1].selection.numbers).toEqual([4, 0, 4, 0]);
  });

  it('solves again if the closed file has another text on disk', async () => {
    const { server, shown } = await openPanel();
    await server.finish('solve', tour(3));
    server.write(FILE, [graph('one', 2)]);
    editor.closed.fire(textDocument(FILE, 'the old text'));
    await settle();
    expect(shown).toMatchObject({ graph: { shapeId: 2 }, tour: { status: 'waiting' } });
  });

  it('brings a closed untitled text back for another method, and ignores the next of its name', async () => {
    const { server, shown, say, edit } = await openPanel();
    for (const text of ['cycle a b c', '']) {
      editor.changed.fire({ document: textDocument(FILE, text, { isUntitled: true }), contentChanges: [{}] });
    }
    editor.closed.fire(textDocument(FILE, '', { isUntitled: true, isClosed: true }));
    await edit([graph('unrelated', 2)]);
    expect(shown).toMatchObject({ closed: true, graph: { name: 'one' } });
    server.write(OTHER, [graph('one', 1)]);
    workspace.openTextDocument.mockResolvedValueOnce(textDocument(OTHER));
    await say('pickMethod', { method: 'paper' });
    expect(workspace.openTextDocument).toHaveBeenCalledWith({ language: 'cubic', content: 'cycle a b c' });
    expect(server.asked('solve').params).toMatchObject({ uri: OTHER, method: 'paper' });
  });

  it('names a file that cannot be opened', async () => {
    const { shown, follow } = await openPanel();
    workspace.openTextDocument.mockRejectedValueOnce(new Error('ENOENT'));
    await follow(OTHER);
    expect(shown.stale).toBe('other.cubic cannot be opened.');
  });

  it('says nothing of that file once it has turned to another', async () => {
    const { shown, follow } = await openPanel();
    let fail;
    workspace.openTextDocument.mockReturnValueOnce(
      new Promise((_, reject) => {
        fail = reject;
      }),
    );
    const slow = follow(OTHER);
    await follow(FILE);
    fail(new Error('ENOENT'));
    await slow;
    expect(shown).toMatchObject({ stale: null, subject: { uri: FILE } });
  });
});
