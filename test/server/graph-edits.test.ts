import { describe, expect, test } from 'vitest';
import { graphEdit } from '../../server/features/graph-edits';
import { completion } from '../../server/features/completion';
import { references } from '../../server/features/navigation';
import { rename } from '../../server/features/rename';
import { Random } from '../../src-core/base/random';
import { formatEdits, printCubic, readCubic } from '../../src-core/language';
import type { GraphEdit } from '../../src-core/protocol';
import { applied, marked, read } from './support';

function edited(text: string, edit: GraphEdit, version = 1) {
  const reading = read(text);
  const answer = graphEdit(reading, { version, graphIndex: 0, edit });
  return 'refusal' in answer ? answer.refusal : applied(reading, answer.edits);
}

const graphOf = (text: string) => readCubic(text, 'g').graphs[0];
const K4 = 'a: b c d\ncycle b c d\n';

describe('an edit from the picture', () => {
  test.each<[string, GraphEdit, string]>([
    ['', { kind: 'addVertex' }, 'a\n'],
    ['# mine', { kind: 'addVertex' }, '# mine\na\n'],
    ['graph g {}', { kind: 'addVertex' }, 'graph g {\n  a\n}'],
    ['graph g {\r\n}\r\n', { kind: 'addVertex' }, 'graph g {\r\n  a\r\n}\r\n'],
    ['0 -- 1', { kind: 'addVertex', joinedTo: '1' }, '0 -- 1\n1 -- 2'],
    ['a\nb\nc\n', { kind: 'addEdge', ends: ['a', 'c'] }, 'b\na -- c\n'],
    ['a -- b', { kind: 'deleteEdge', ends: ['b', 'a'] }, 'a\nb'],
    ['a -- b # kept', { kind: 'subdivide', ends: ['a', 'b'] }, 'a -- c -- b # kept'],
    ['a\n', { kind: 'deleteVertex', vertex: 'a' }, ''],
    ['a -- b\nat a (0, 0), b (1, 1)', { kind: 'deleteVertex', vertex: 'a' }, 'b\nat b (1, 1)'],
    ['a\nat a (0, 0)', { kind: 'addVertex', at: [4.6, -2] }, 'a\nb\nat a (0, 0), b (5, -2)'],
    ['a\nat a (1, 1)\nat z (2, 2)\n', { kind: 'savePositions', names: ['a'], positions: [3, 4] }, 'a\nat a (3, 4)\n'],
    ['a\nat a (1, 1)\n', { kind: 'savePositions', names: [], positions: [] }, 'a\n'],
    [K4, { kind: 'addEdge', ends: ['b', 'a'] }, 'b and a are joined already.'],
    [K4, { kind: 'addVertex', joinedTo: 'a' }, 'a has three edges already.'],
    ['a', { kind: 'addEdge', ends: ['a', 'a'] }, 'An edge needs two different vertices.'],
    ['a -- b', { kind: 'triangle', vertex: 'a' }, 'Only a vertex with three edges can become a triangle.'],
    ['a --', { kind: 'addVertex' }, 'First mend the error in the text.'],
  ])('%j, %j', (text, edit, result) => expect(edited(text, edit)).toBe(result));

  test('is refused for another version', () => {
    expect(edited('a', { kind: 'addVertex' }, 0)).toBe('The text has changed. Try again.');
  });

  test('applies the refactorings and a reduction', () => {
    expect(graphOf(edited(K4, { kind: 'triangle', vertex: 'a' })).graph.n).toBe(6);
    expect(graphOf(edited(K4, { kind: 'chordedCycle', ends: ['a', 'b'] })).graph.n).toBe(8);
    const cube = 'lcf [3, -3]^4';
    const cycle = read(cube).graphs[0].check.chordedCycles[0].cycle.map(String);
    expect(graphOf(edited(cube, { kind: 'reduce', cycle: [...cycle] })).graph.n).toBeLessThan(8);
  });

  test.each([
    'lcf [3, -3]^4\nat 0 (0, 0), 1 (9, 9)',
    'graph g { for i in 0..3 { u[i] -- u[(i+1) % 4]; w[i] } at u[0] (1, 2) }',
    'graph g { a: b "x y"; b: a at; at; at at (0, 0), a (1, 1) }',
    'graph6 "D?_"',
  ])('changes just what it says, in %j', (start) => {
    const random = new Random(1);
    const key = (ends: readonly string[]) => ends.toSorted().join('|');
    const edgesOf = ({ graph, vertexNames } = graphOf(start)) =>
      Array.from({ length: graph.ends.length / 2 }, (_, edge) =>
        key([0, 1].map((end) => vertexNames[graph.ends[2 * edge + end]])),
      );
    for (let run = 0; run < 15; run++) {
      let text = start;
      let names = [...graphOf(text).vertexNames];
      let edges = edgesOf();
      for (let step = 0; step < 12 && names.length > 1; step++) {
        const pick = () => names[Math.floor(random.fraction() * names.length)];
        const ends = [pick(), pick()] as const;
        const isFull = (name: string) => edges.filter((edge) => edge.split('|').includes(name)).length === 3;
        const isEdge = edges.includes(key(ends));
        if (ends[0] === ends[1]) {
          text = edited(text, { kind: 'deleteVertex', vertex: ends[0] });
          names = names.filter((name) => name !== ends[0]);
          edges = edges.filter((edge) => !edge.split('|').includes(ends[0]));
        } else if (isEdge) {
          const kind = step % 2 ? 'deleteEdge' : 'subdivide';
          text = edited(text, { kind, ends, at: [1, 2] } as GraphEdit);
          edges = edges.filter((edge) => edge !== key(ends));
          const added = graphOf(text).vertexNames.filter((name) => !names.includes(name));
          expect(added).toHaveLength(kind === 'subdivide' ? 1 : 0);
          names.push(...added);
          edges.push(...added.flatMap((name) => ends.map((end) => key([end, name]))));
        } else if (!ends.some(isFull)) {
          text = edited(text, { kind: 'addEdge', ends });
          edges.push(key(ends));
        }
        const graph = graphOf(text);
        expect(graph.diagnostics, text).toEqual([]);
        expect(graph.vertexNames.toSorted(), text).toEqual(names.toSorted());
        expect(edgesOf(graph).toSorted(), text).toEqual(edges.toSorted());
      }
    }
  });
});

describe('at', () => {
  test('gives positions, the last for each vertex, and makes no vertex', () => {
    const graph = graphOf('let k = 2\nat u[k] (0, 0) z (1, 1)\nu[2] -- b\nat "u[2]" (-k, 3*(k+1))');
    expect([...graph.positions!]).toEqual([-2, 9, NaN, NaN]);
    expect(graph.diagnostics.map(({ code, severity }) => [code, severity])).toEqual([['unknown-vertex', 'warning']]);
  });

  test('is still a name wherever it was one', () => {
    const graph = graphOf('let at = 1\nat\nat -- atlas\nat: x\nat[at] -- at\ncycle y at[2] z');
    expect(graph.diagnostics).toEqual([]);
    expect(graph.vertexNames).toEqual(['at', 'atlas', 'x', 'at[1]', 'y', 'at[2]', 'z']);
  });

  test.each(['at a', 'at a (1)', 'at a (1, 2', 'at a (1.5, 2)', 'for i in 0..1 { at a (i, i) }'])(
    '%j is an error',
    (text) => {
      expect(graphOf(`a -- b\n${text}\nb -- c`)).toMatchObject({ diagnostics: [{ code: 'syntax' }], graph: { n: 3 } });
    },
  );

  test('follows a rename, and is among the references', () => {
    const [reading, offset] = marked('a -- b\nat |a (1, 2), b (3, 4)');
    expect(applied(reading, rename(reading, offset, 'c').changes![reading.uri])).toBe('c -- b\nat c (1, 2), b (3, 4)');
    for (const from of [0, offset]) {
      expect(references(reading, from, true).map(({ range }) => range.start.line)).toEqual([0, 1]);
    }
  });

  test('completes vertices, and variables in a coordinate', () => {
    const labels = (text: string) => completion(...marked(text)).items.map(({ label }) => label);
    expect(labels('let k = 1\na -- b\nat a (1, 2), |')).toEqual(['a', 'b']);
    expect(labels('let k = 1\na -- b\nat a (1, |')).toEqual(['k']);
  });

  test('is formatted', () => {
    const reading = read('at  a( -1 ,-2 ) ,u[1](3,4)\n');
    expect(applied(reading, reading.textEdits(formatEdits(reading.text)))).toBe('at a (-1, -2), u[1] (3, 4)\n');
  });

  test('is printed', () => {
    const graph = graphOf('lcf [5, -5]^7\n' + Array.from({ length: 13 }, (_, v) => `at ${v} (${v}00, -7)`).join('\n'));
    expect(graphOf(printCubic(graph)).positions).toEqual(graph.positions);
  });
});
