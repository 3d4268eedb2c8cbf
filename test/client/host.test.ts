import { describe, expect, it } from 'vitest';
import { EMPTY_MODEL } from '../../src-core/protocol';
import { editor, env, Uri, window, workspace } from './fake-vscode';
import { graph, openPanel, tour } from './open-panel';

const errors = () => window.showErrorMessage.mock.calls.map(([message]) => message);

describe('the host', () => {
  it('sends nothing until the page is ready, and then the whole model', async () => {
    const { posted } = await openPanel();
    expect(posted).toHaveLength(1);
    expect(Object.keys(posted[0].changes).sort()).toEqual(Object.keys(EMPTY_MODEL).sort());
    expect(posted[0].changes.graph.name).toBe('one');
  });

  it('cancels its work and stops listening when the panel closes', async () => {
    const { server, close } = await openPanel();
    close();
    expect(server.openNames()).toEqual([]);
    const sources = [server.notifications, editor.changed, editor.closed, editor.renamed, editor.selected];
    expect(sources.map(({ listeners }) => listeners.size)).toEqual([0, 0, 0, 0, 0]);
  });

  it('copies the walk as .cubic text, or says that there is none', async () => {
    const { server, say } = await openPanel();
    await say('copyWalk');
    expect(errors()).toEqual(['There is no walk to copy.']);
    await server.finish('solve', tour(3));
    await say('copyWalk');
    expect(env.clipboard.writeText).toHaveBeenCalledExactlyOnceWith('a -- b -- "two words" -- a');
  });
});

describe('an export', () => {
  const TARGET = '/work/picture.svg';
  const SVG = { format: 'svg', content: '<svg/>' };

  it('asks the page for the chosen format', async () => {
    const { posted, say } = await openPanel();
    window.showQuickPick.mockImplementation(async (items) => items.find(({ label }) => label === 'TikZ'));
    await say('askExport');
    expect(posted.at(-1)).toEqual({ type: 'export', format: 'tikz' });
  });

  it("is offered beside the text, under a safe form of the graph's name", async () => {
    const { say } = await openPanel([graph('../a b', 1)]);
    window.showSaveDialog.mockImplementation(async ({ defaultUri }) => defaultUri);
    await say('picture', { format: 'png', content: btoa('pixels') });
    expect([...editor.disk]).toEqual([['/work/-a-b.png', Buffer.from('pixels')]]);
  });

  it('writes nothing when it is cancelled, or when nothing is drawn', async () => {
    const { say } = await openPanel();
    await say('picture', SVG);
    await say('picture', { ...SVG, content: null });
    expect(errors()).toEqual(['There is no picture to export.']);
    expect(editor.disk.size).toBe(0);
  });

  it.each(['writeFile', 'rename'])('that fails in %s says why, and leaves only the old file', async (step) => {
    const { say } = await openPanel();
    editor.disk.set(TARGET, Buffer.from('old'));
    window.showSaveDialog.mockResolvedValue(new Uri(TARGET));
    workspace.fs[step].mockImplementationOnce(async (draft) => {
      editor.disk.set(draft.path, Buffer.from('<sv'));
      throw new Error('The disk is full.');
    });
    await say('picture', SVG);
    expect(errors()).toEqual([`${TARGET} could not be written. The disk is full.`]);
    expect([...editor.disk]).toEqual([[TARGET, Buffer.from('old')]]);
    expect(window.setStatusBarMessage).not.toHaveBeenCalled();
  });
});
