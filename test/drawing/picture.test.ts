import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { drawGraph } from '../../src-core/drawing';
import { compose } from '../../src-core/drawing/compose';
import { layOut } from '../../src-core/drawing/layout';
import { LIGHT } from '../../src-core/drawing/palette';
import { textWidth } from '../../src-core/drawing/picture';
import { PENS, type Scene } from '../../src-core/drawing/scene';
import { figure } from '../../src-core/drawing/figure';
import { stepScene } from '../../src-core/drawing/step-scene';
import { toTikz } from '../../src-core/drawing/tikz';
import { toSvg } from '../../src-core/drawing/svg';
import { pairsIn } from '../../src-core/explain/wording';
import { tourScene } from '../../src-core/drawing/tour-scene';
import type { Graph } from '../../src-core/graph/graph';
import { edgeUses } from '../../src-core/graph/tour';
import { readSavedState } from '../../src-core/protocol/panel-state';
import { solve } from '../../src-core/solve';
import { familyGraph } from '../support/families';
import { fromPairs, generalisedPetersen, petersen, range } from '../support/graphs';

const AWKWARD_NAMES = [
  '<script>',
  'a&b"\'',
  '\\input{x}',
  '$_^#%~{}',
  'α',
  'é',
  '頂点',
  '--',
  ']]>',
  '^^5c',
  'u[3]',
  '\\end{scope}',
];

async function draw(graph: Graph, format: 'svg' | 'tikz', vertexNames?: string[], name = 'graph') {
  return drawGraph({ name, graph, vertexNames }, await solve(graph), format);
}

/** Each element with its text and the attributes that it has or inherits. Throws unless the XML is well formed. */
function elementsOf(svg: string) {
  const elements: Record<string, string>[] = [];
  const open: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...open.at(-1), ...attributes, tag: name, text: '' };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open[open.length - 1].text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(svg).close();
  return elements;
}

/** Compiles the document, and returns pdflatex's log. */
function compile(tex: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'cubic-tikz-'));
  try {
    writeFileSync(join(folder, 'figure.tex'), tex);
    const flags = ['-halt-on-error', '-interaction=nonstopmode', '-no-shell-escape'];
    const run = spawnSync('pdflatex', [...flags, 'figure.tex'], { cwd: folder, encoding: 'utf8' });
    expect(run.status, run.error?.message ?? run.stdout).toBe(0);
    return readFileSync(join(folder, 'figure.log'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const countOf = (scene: Scene, pen: object) => scene.lines.find((layer) => layer.pen === pen)?.edges.length;

describe('SVG', () => {
  test('tells the three uses of an edge apart without colour', async () => {
    const paths = elementsOf(await draw(petersen(), 'svg')).filter(
      ({ tag, stroke }) => tag === 'path' && stroke !== LIGHT.paper,
    );
    const styles = new Map<string, number>();
    for (const path of paths) {
      const style = `${path['stroke-width']} ${path['stroke-dasharray']}`;
      styles.set(style, (styles.get(style) ?? 0) + 1);
    }
    // A 9-cycle, one doubled edge, five edges not used, and a sample of each in the legend.
    expect([...styles.values()].sort()).toEqual([1, 1, 1, 1, 5, 9]);
  });

  test('keeps names as text', async () => {
    const elements = elementsOf(await draw(generalisedPetersen(6, 1), 'svg', AWKWARD_NAMES, '</title>\u0001'));
    expect(new Set(elements.map(({ tag }) => tag))).toEqual(
      new Set(['svg', 'title', 'rect', 'g', 'path', 'circle', 'text']),
    );
    expect(elements.map(({ text }) => text)).toEqual(
      expect.arrayContaining([...AWKWARD_NAMES, '</title>\ufffd: an optimal tour of length 12']),
    );
  });

  test.each([1, 2, 3])('draws a path on %i vertices inside the page', async (n) => {
    const [page, ...rest] = elementsOf(
      await draw(
        fromPairs(
          n,
          range(n - 1).map((v) => [v, v + 1]),
        ),
        'svg',
      ),
    );
    const vertices = rest.filter(({ tag, fill }) => tag === 'circle' && fill !== 'none');
    expect(vertices.length).toBe(n);
    for (const { cx, cy, r } of vertices) {
      expect(Math.min(+cx, +cy, +page.width - +cx, +page.height - +cy)).toBeGreaterThan(+r);
    }
  });
});

describe('TikZ', () => {
  test('compiles to one page, whatever the names', async () => {
    const tex = await draw(generalisedPetersen(6, 1), 'tikz', AWKWARD_NAMES, 'two\nlines \\stop');
    expect(tex).toContain('{\\textbackslash{}input\\{x\\}}');
    const log = compile(tex);
    expect(log).toMatch(/Output written on figure\.pdf \(1 page/);
    expect(log).not.toMatch(/Missing character|Overfull/);
  });

  test('compiles with the curved chords of the circle', async () => {
    const graph = familyGraph('random', 200);
    const tex = drawGraph({ name: 'circle', graph }, await solve(graph), 'tikz', 'circle');
    expect(tex.match(/controls/g)?.length).toBe(100);
    expect(compile(tex)).toMatch(/\(1 page/);
  });
});

describe('a scene', () => {
  test('loses its names as it shrinks, and what is out of view as it grows', () => {
    const graph = familyGraph('fullerene', 500);
    const scene = tourScene({ graph, names: range(graph.n).map((vertex) => `vertex ${vertex}`) });
    const layout = layOut(graph, 'auto');
    const [x, y] = layout.positions;
    const shown = (room: number) => {
      const scale = room / layout.spacing;
      const primitives = compose(
        scene,
        layout,
        { scale, x: 400 - scale * x, y: 400 - scale * y, width: 800, height: 800 },
        LIGHT,
      );
      const count = (kind: string) =>
        primitives.flatMap((primitive) =>
          primitive.kind === kind ? Object.values(primitive).findLast(Array.isArray) : [],
        ).length;
      return { lines: count('lines'), labels: count('labels') };
    };
    expect(shown(4)).toEqual({ lines: graph.m, labels: 0 });
    expect(shown(100).labels).toBeGreaterThan(5);
    expect(shown(100).lines).toBeLessThan(graph.m / 2);
  });

  test('of a walk shows what is walked and what is ahead', () => {
    const graph = fromPairs(4, [
      [0, 1],
      [1, 2],
      [2, 0],
      [2, 3],
    ]);
    const walk = [0, 1, 2, 3, 2, 0];
    const after = (steps: number) => {
      const scene = tourScene({
        graph,
        names: [],
        uses: edgeUses(graph, walk),
        walked: edgeUses(graph, walk.slice(0, steps + 1)),
      });
      return [PENS.ahead, PENS.once, PENS.twice].map((pen) => countOf(scene, pen));
    };
    expect([1, 3, 4, 5].map(after)).toEqual([
      [3, 1, 0],
      [1, 3, 0],
      [1, 2, 1],
      [0, 3, 1],
    ]);
  });

  test("of a step fills a plane drawing's inner faces, and gives the outer one a band", () => {
    const square = fromPairs(4, pairsIn([0, 1, 1, 2, 2, 3, 3, 0, 0, 2]));
    const faces = [
      [0, 1, 2],
      [0, 2, 3],
      [3, 2, 1, 0],
    ].map((vertices, colour) => ({ colour, vertices }));
    const step = { stage: '', sentence: '', ends: [...square.ends], markedVertices: [], markedEdges: [], faces };
    const picture = figure('', stepScene(step, square, ['a', 'b', 'c', 'd'], true), layOut(square, 'planar'));
    expect(toSvg(picture).match(/<polygon/g)).toHaveLength(2);
    expect(toTikz(picture).match(/-- cycle/g)).toHaveLength(2);
    expect(picture.primitives[0].kind).toBe('lines');
  });

  test('of a step leaves out the vertices that a reduction removed, and bends the edges that it added', () => {
    const step = { stage: '', sentence: '', ends: [0, 1, 1, 3, 3, 0], markedVertices: [3], markedEdges: [1] };
    const scene = stepScene(
      step,
      fromPairs(4, [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 0],
      ]),
      ['a', 'b', 'c', 'd'],
      true,
    );
    expect(scene.dots).toEqual([
      { ink: 'paper', vertices: [0, 1] },
      { ink: 'focus', vertices: [3] },
    ]);
    expect([countOf(scene, PENS.focus), countOf(scene, PENS.plain)]).toEqual([1, 3]);
    // The new edge b–d would run straight through a.
    const layout = {
      name: 'stress',
      positions: Float64Array.of(1, 1, 0, 1, 1, 0, 2, 1),
      spacing: 1,
      tangled: false,
    } as const;
    const [marked] = compose(scene, layout, { scale: 100, x: 0, y: 0, width: 200, height: 200 }, LIGHT);
    expect(marked).toMatchObject({
      segments: [[0, 100, 200, 100, 100, expect.toSatisfy((y) => Math.abs(y - 100) > 50)]],
    });
  });
});

describe('saved state', () => {
  const version1 = {
    version: 1,
    uri: 'file:///graphs/a.cubic',
    graphIndex: 2,
    graphName: 'edge',
    method: 'paper',
    mode: 'explain',
    step: 4,
    options: { layout: 'stress', colouring: 'components', bridges: true, chordedCycles: false, names: false },
    camera: { x: 1, y: -2, scale: 40 },
    arrangement: { layout: 'stress', spacing: 1, names: ['a', 'b'], ends: [0, 1], positions: [0, 0, 1, 0] },
  };

  test('of version 1 is read in full', () => {
    expect(readSavedState(version1)).toEqual({ ...version1, locked: false });
    expect(readSavedState({ ...version1, locked: true })?.locked).toBe(true);
  });

  test('of an unknown version, or none, is not read', () => {
    for (const state of [{ ...version1, version: 99 }, { version: 1 }, undefined, null, 'text']) {
      expect(readSavedState(state)).toBeUndefined();
    }
  });

  test('gets defaults for its damaged fields', () => {
    const arrangement = { ...version1.arrangement, ends: [0, 5] };
    const damaged = {
      ...version1,
      method: 'magic',
      step: -1,
      options: 7,
      camera: { x: 0, y: 0, scale: 0 },
      arrangement,
    };
    const defaults = {
      method: 'best',
      step: 0,
      options: { layout: 'auto', names: true },
      camera: undefined,
      arrangement: undefined,
    };
    expect(readSavedState(damaged)).toMatchObject({ graphIndex: 2, ...defaults });
  });
});

test('a doubled edge and a skipped vertex stay large however small the picture', async () => {
  const graph = petersen();
  const uses = edgeUses(graph, (await solve(graph)).walk);
  const scene = tourScene({ graph, names: range(10).map(String), uses });
  const layout = layOut(graph, 'auto');
  const view = { scale: 1 / layout.spacing, x: 150, y: 150, width: 300, height: 300 };
  expect(compose(scene, layout, view, LIGHT).slice(-3)).toMatchObject([
    { kind: 'discs', outline: { colour: LIGHT.doubled }, radius: expect.toSatisfy((radius) => radius > 6) },
    { kind: 'lines', colour: LIGHT.doubled, width: expect.toSatisfy((width) => width > 5) },
    { kind: 'lines', colour: LIGHT.paper },
  ]);
});

test('a long name is cut short rather than run off the page', () => {
  const graph = petersen();
  const scene = tourScene({ graph, names: range(10).map((vertex) => `${vertex}_a_name_that_goes_on_and_on`) });
  const layout = layOut(graph, 'auto');
  const view = { scale: 100 / Math.max(...layout.positions), x: 155, y: 130, width: 310, height: 260 };
  const { labels, size } = compose(scene, layout, view, LIGHT).find((primitive) => primitive.kind === 'labels');
  expect(labels.length).toBe(10);
  for (const { text, at } of labels) expect(Math.abs(at[0] - 155) + (textWidth(text) * size) / 2).toBeLessThan(155);
});
