import { expect, test } from 'vitest';
import { cubic, file } from './support';

const figure = file('figure.cubic', 'a: b c d\ncycle b c d\nat a (0, 0), b (400, 0), c (100, 300)\n');

/** Where each name stands in the SVG. */
function labels(svg: string) {
  const texts = [...svg.matchAll(/<text x="([^"]+)" y="([^"]+)"[^>]*>([a-d])</g)];
  return Object.fromEntries(texts.map(([, x, y, name]) => [name, { x: Number(x), y: Number(y) }]));
}

test('draw keeps to the saved positions, unless a layout is named', () => {
  const { stdout } = cubic(`draw --to svg ${figure}`);
  const { a, b, c, d } = labels(stdout);
  const width = b.x - a.x;
  expect([b.y - a.y, c.x - a.x, c.y - a.y].map((part) => part / width)).toEqual(
    [0, 0.25, 0.75].map((ratio) => expect.closeTo(ratio, 2)),
  );
  expect(Math.hypot(d.x - a.x, d.y - a.y)).toBeLessThan(1.5 * width);
  const plain = cubic(`draw --to svg ${file('plain.cubic', 'a: b c d\ncycle b c d\n')}`).stdout;
  expect(labels(cubic(`draw --to svg ${figure} --layout planar`).stdout)).toEqual(labels(plain));
});

test('convert keeps them', () => {
  expect(cubic(`convert ${figure} --to cubic`).stdout).toContain('  at a (0, 0), b (400, 0), c (100, 300)\n}');
});

test.each(['a -- b\nat a (0, 0), b (1, 1)\n', 'graph g {\n  a -- b\n  at a (0, 0), b (1, 1)\n}\n'])(
  '%j is known as .cubic without a file name',
  (text) => {
    expect(cubic('convert --to cubic', text).stdout).toContain('at a (0, 0), b (1, 1)');
  },
);
