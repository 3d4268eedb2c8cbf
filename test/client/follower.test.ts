import { describe, expect, it } from 'vitest';
import { DRAWN_UNASKED_UP_TO } from '../../src-core/protocol';
import { editor, Uri, workspace } from './fake-vscode';
import { FILE, graph, openPanel, settle, tour } from './open-panel';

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

  it.each([
    ['The text has an error.', [graph('one', 2, { complete: false })]],
    ['The file has no graph.', []],
  ])('holds the last picture and its tour: %s', async (stale, graphs) => {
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

  it('asks nothing about a closed file, and goes on when it opens again', async () => {
    const { server, shown, announce } = await openPanel();
    editor.closed.fire({ uri: Uri.parse(FILE) });
    await server.reply(server.asked('solve'), { status: 'stale' });
    expect(shown).toMatchObject({ stale: 'The file is closed.', graph: { name: 'one' } });
    expect(server.openNames()).not.toContain('solve');
    await announce();
    expect(shown.stale).toBe(null);
    expect(server.openNames()).toContain('solve');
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
