import { describe, expect, it } from 'vitest';
import { FILE, graph, openPanel, tour } from './open-panel';

const FIRST = { uri: FILE, graphIndex: 0, version: 1 };

describe('asking for answers', () => {
  it('asks for the tour first, then for its rival, then for the subtour LP', async () => {
    const { server, shown } = await openPanel();
    expect(server.openNames()).toEqual(['solve', 'guarantee']);
    await server.finish('solve', tour(3));
    expect(shown).toMatchObject({ tour: { status: 'done', value: { length: 3 } }, walk: [0, 1, 2, 0] });
    expect(server.openNames()).toEqual(['guarantee', 'compare']);
    expect(server.asked('compare').params.method).toBe('paper');
    await server.finish('compare', tour(4));
    await server.finish('subtourLp', 3);
    expect(shown).toMatchObject({ rival: { value: { length: 4 } }, subtourLp: { value: 3 } });
  });

  it.each([
    ['paper', 11],
    ['barnette', 10],
  ])('takes the bound that comes with the rival, if it is about the tour on show (%s)', async (method, lowerBound) => {
    const { server, shown, say } = await openPanel();
    await say('pickMethod', { method: 'paper' });
    await server.finish('solve', tour(11, { method: 'paper', lowerBound: 10, optimal: false }));
    const current = { method, length: 11, lowerBound: 11, optimal: true };
    await server.finish('compare', { ...tour(11), current });
    expect(shown).toMatchObject({ tour: { value: { method: 'paper', lowerBound } } });
  });

  it('asks nothing about a graph that has no tour', async () => {
    const { server, say } = await openPanel([graph('one', 1, { solvable: false })]);
    await say('needTrace');
    await say('pickMethod', { method: 'paper' });
    expect(server.openNames()).toEqual([]);
  });

  it('asks for the argument once the search has ended, and drops it when the search goes on', async () => {
    const { server, shown, say } = await openPanel();
    await say('needArgument');
    expect(server.openNames()).not.toContain('argument');
    await server.finish('solve', tour(11, { lowerBound: 10, optimal: false }));
    await server.finish('argument', []);
    expect(shown).toMatchObject({ argument: { status: 'done' } });
    await say('resume');
    expect(shown).toMatchObject({ argument: { status: 'unasked' } });
  });

  it('asks for the trace once, when the page needs it', async () => {
    const { server, say } = await openPanel();
    await say('needTrace');
    await server.finish('explain', { steps: [] });
    await say('needTrace');
    expect(server.openNames()).not.toContain('explain');
  });

  it('shows improving tours and progress only of its own graph, version and method', async () => {
    const { server, shown } = await openPanel();
    await server.send('cubic/improved', { ...FIRST, tour: tour(6) });
    await server.send('cubic/progress', { ...FIRST, activity: 'ours' });
    await server.send('cubic/improved', { ...FIRST, tour: tour(5, { method: 'paper' }) });
    for (const other of [{ version: 2 }, { graphIndex: 1 }, { uri: 'file:///other' }]) {
      await server.send('cubic/improved', { ...FIRST, ...other, tour: tour(4) });
      await server.send('cubic/progress', { ...FIRST, ...other, activity: 'theirs' });
    }
    expect(shown).toMatchObject({ interim: { length: 6 }, progress: { activity: 'ours' } });
    await server.finish('solve', tour(3));
    expect(shown).toMatchObject({ interim: null, progress: null });
  });

  it("drops the last method's late tour, and keeps the guarantee", async () => {
    const { server, shown, say } = await openPanel();
    const old = server.asked('solve');
    await server.finish('guarantee', { bound: 4 });
    await say('pickMethod', { method: 'paper' });
    await server.reply(old, { status: 'done', value: tour(3) });
    expect(shown).toMatchObject({ tour: { status: 'waiting' }, walk: null, guarantee: { status: 'done' } });
    expect(server.asked('solve').params.method).toBe('paper');
  });
});

describe('an edit during a solve', () => {
  it('cancels the work on a graph of another shape, and ignores its late answer', async () => {
    const { server, shown, edit } = await openPanel();
    const old = server.asked('solve');
    await server.send('cubic/improved', { ...FIRST, tour: tour(6) });
    await edit([graph('one', 2)]);
    expect(old.token.isCancellationRequested).toBe(true);
    await server.reply(old, { status: 'done', value: tour(5) });
    expect(shown).toMatchObject({ tour: { status: 'waiting' }, interim: null, walk: null });
    expect(server.asked('solve').params.version).toBe(2);
  });

  it('lets the work go on if the shape is the same', async () => {
    const { server, shown, edit } = await openPanel();
    await edit([graph('renamed', 1)]);
    expect(server.asked('solve').params.version).toBe(1);
    await server.finish('solve', tour(3));
    await edit([graph('renamed again', 1)]);
    expect(shown).toMatchObject({ tour: { status: 'done' }, walk: [0, 1, 2, 0] });
  });

  it('never sends a new graph with the walk of the old one', async () => {
    const { server, posted, edit } = await openPanel();
    await server.finish('solve', tour(3));
    await edit([graph('one', 2)]);
    const { changes } = posted.find(({ changes }) => changes.graph?.shapeId === 2);
    expect(changes.walk).toBe(null);
  });

  it('after a stale answer, waits for the new text before it asks again', async () => {
    const { server, shown, type, announce } = await openPanel();
    type([graph('one', 1)]);
    await server.reply(server.asked('solve'), { status: 'stale' });
    expect(server.openNames()).not.toContain('solve');
    expect(shown.tour.status).toBe('waiting');
    await announce();
    expect(server.asked('solve').params.version).toBe(2);
  });

  it('asks again at once if the stale answer comes after the new text', async () => {
    const { server, edit } = await openPanel();
    await edit([graph('one', 1)]);
    await server.reply(server.asked('solve'), { status: 'stale' });
    expect(server.asked('solve').params.version).toBe(2);
  });
});

describe('Stop and Resume', () => {
  it('stop the side questions, take the best tour so far, and go on from it', async () => {
    const { server, shown, say } = await openPanel();
    await say('stop');
    expect(server.notify).toHaveBeenCalledExactlyOnceWith('cubic/stop', FIRST);
    expect(server.openNames()).toEqual(['solve']);
    await server.finish('solve', tour(5, { optimal: false }));
    expect(server.openNames()).toEqual([]);
    expect([shown.rival, shown.guarantee, shown.subtourLp]).toEqual(Array(3).fill({ status: 'stopped' }));

    await say('resume');
    expect(server.openNames()).toEqual(['solve', 'guarantee']);
    expect(shown).toMatchObject({ tour: { status: 'waiting' }, interim: { length: 5 }, walk: [0, 1, 2, 0] });
  });

  it('show a search that had no tour yet as stopped', async () => {
    const { server, shown, say } = await openPanel();
    await say('stop');
    await server.reply(server.asked('solve'), { status: 'cancelled' });
    expect(shown.tour).toEqual({ status: 'stopped' });
    await say('resume');
    expect(server.openNames()).toContain('solve');
  });

  it('do not search again for a tour that is proved', async () => {
    const { server, say } = await openPanel();
    await server.finish('solve', tour(3));
    await say('stop');
    await say('resume');
    expect(server.openNames()).toEqual(['guarantee', 'compare']);
  });
});

describe('Search longer', () => {
  async function outOfTime(rival: object = { status: 'done', value: tour(6) }) {
    const panel = await openPanel();
    const { server } = panel;
    await server.finish('solve', tour(5, { optimal: false }));
    await server.finish('guarantee', { bound: 6 });
    await server.reply(server.asked('compare'), rival);
    await server.finish('subtourLp', 3);
    return panel;
  }

  it('asks for a longer search, with the tour still on show, and for a usual one of the next graph', async () => {
    const { server, shown, say, edit } = await outOfTime();
    await say('resume');
    expect(server.asked('solve').params.longer).toBe(true);
    expect(shown).toMatchObject({ tour: { status: 'waiting' }, interim: { length: 5 }, walk: [0, 1, 2, 0] });
    await edit([graph('one', 2)]);
    expect(server.asked('solve').params.longer).toBeUndefined();
  });

  it('does so too when a side question has failed', async () => {
    const { server, say } = await outOfTime({ status: 'failed', message: 'Out of memory.' });
    await say('resume');
    expect(server.asked('solve').params.longer).toBe(true);
  });

  it('is not what picking the same method again asks for', async () => {
    const { server, say } = await outOfTime();
    await say('pickMethod', { method: 'best' });
    expect(server.asked('solve').params.longer).toBeUndefined();
  });

  it('is not what Resume asks for', async () => {
    const { server, say } = await openPanel();
    await say('stop');
    await server.finish('solve', tour(5, { optimal: false }));
    await say('resume');
    expect(server.asked('solve').params.longer).toBeUndefined();
  });
});

describe('a failure', () => {
  it('is shown with its witness, and the other questions go on', async () => {
    const { server, shown } = await openPanel();
    const failure = { status: 'failed', message: 'It is not bipartite.', witness: [0, 1, 2] };
    await server.reply(server.asked('solve'), failure);
    expect(shown.tour).toEqual(failure);
    expect(server.openNames()).toContain('compare');
  });

  it('of the server is named, and Resume asks again', async () => {
    const { server, shown, say } = await openPanel();
    await server.reply(server.asked('solve'), new Error('Connection got disposed.'));
    expect(shown.tour).toEqual({ status: 'failed', message: 'The language server is not running.' });
    await say('resume');
    await server.finish('solve', tour(3));
    expect(shown.tour.status).toBe('done');
  });
});
