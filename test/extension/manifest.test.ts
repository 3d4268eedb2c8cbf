import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { contributes, icon } from '../../package.json';
import { METHODS } from '../../src-core/graph/solution';
import { DEFAULT_SETTINGS } from '../../src-core/protocol/requests';

const { properties } = contributes.configuration;
const commands = contributes.commands.map(({ command }) => command);

const flatten = (value: unknown, key: string): [string, unknown][] =>
  typeof value === 'object'
    ? Object.entries(value ?? {}).flatMap(([name, inner]) => flatten(inner, `${key}.${name}`))
    : [[key, value]];

describe('the manifest', () => {
  it("declares exactly the server's settings, with the same defaults, and the client's trace", () => {
    const declared = Object.entries(properties).map(([key, setting]) => [key, setting.default]);
    expect(Object.fromEntries(declared)).toEqual({
      ...Object.fromEntries(flatten(DEFAULT_SETTINGS, 'cubic')),
      'cubic.trace.server': 'off',
    });
  });

  it('labels and describes every method', () => {
    const setting = properties['cubic.method'];
    expect(setting.enum).toEqual(METHODS);
    expect(setting.enumItemLabels).toHaveLength(METHODS.length);
    expect(setting.enumDescriptions).toHaveLength(METHODS.length);
  });

  it('uses only declared commands in its menus and walkthrough', () => {
    const inMenus = Object.values(contributes.menus).flatMap((items) => items.map(({ command }) => command));
    const inWalkthrough =
      JSON.stringify(contributes.walkthroughs).match(/(?<=[cC]ommand:(?:toSide:)?)cubic\.\w+/g) ?? [];
    expect(inWalkthrough).not.toEqual([]);
    expect([...inMenus, ...inWalkthrough].filter((command) => !commands.includes(command))).toEqual([]);
  });

  it('names only files that exist', () => {
    const paths = JSON.stringify(contributes).match(/(?:media|syntaxes)\/[^"]+/g) ?? [];
    expect(paths).not.toEqual([]);
    expect([icon, ...paths].filter((path) => !existsSync(path))).toEqual([]);
  });

  it('has every command in the manual', () => {
    const manual = readFileSync('docs/editor.md', 'utf8');
    expect(commands.filter((command) => !manual.includes(`\`${command}\``))).toEqual([]);
  });
});
