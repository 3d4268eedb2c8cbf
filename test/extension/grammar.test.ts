import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate, { type IGrammar } from 'vscode-textmate';

let grammar: IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
  const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => null });
  grammar = await registry.addGrammar(JSON.parse(readFileSync('syntaxes/cubic.tmLanguage.json', 'utf8')));
});

const KINDS = Object.entries({
  'keyword.control': 'keyword',
  storage: 'keyword',
  'keyword.operator': 'operator',
  'entity.name': 'graph',
  'variable.other.vertex': 'vertex',
  'variable.other.constant': 'variable',
  'constant.numeric': 'number',
  comment: 'comment',
  string: 'string',
});

/** The coloured pieces of the text, as VS Code's own tokenizer finds them, each as "kind:text". */
function colours(text: string): string[] {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const kind = KINDS.find(([scope]) => scopes.at(-1)?.startsWith(scope));
      return kind ? [`${kind[1]}:${line.slice(startIndex, endIndex)}`] : [];
    });
  });
}

describe('the TextMate grammar', () => {
  it.each([
    ['graph k4 { a -- b }', 'keyword:graph graph:k4 vertex:a operator:-- vertex:b'],
    ['graph "two words" {', 'keyword:graph graph:"two words"'],
    ['d: a, 2', 'vertex:d operator:: vertex:a vertex:2'],
    ['at u[1] (k, 2), b', 'keyword:at vertex:u number:1 variable:k number:2 vertex:b'],
    ['at; at -- a', 'vertex:at vertex:at operator:-- vertex:a'],
    ['let k = 5; k', 'keyword:let variable:k operator:= number:5 vertex:k'],
    ['for i in 0..inner { a }', 'keyword:for variable:i keyword:in number:0 operator:.. variable:inner vertex:a'],
    ['u[(i+1) % k] v', 'vertex:u variable:i operator:+ number:1 operator:% variable:k vertex:v'],
    ['{cycle 1 2;cycle 3}', 'keyword:cycle vertex:1 vertex:2 keyword:cycle vertex:3'],
    ['lcf [5, -5]^7', 'keyword:lcf number:5 operator:- number:5 operator:^ number:7'],
    ['lcf [5, # one\n  7]\na', 'keyword:lcf number:5 comment:# one number:7 vertex:a'],
    ["é' -- 東京_2", "vertex:é' operator:-- vertex:東京_2"],
    ['let k = 6 // 2\n# cycle', 'keyword:let variable:k operator:= number:6 comment:// 2 comment:# cycle'],
  ])('colours %j', (text, expected) => {
    expect(colours(text).join(' ')).toBe(expected);
  });

  it('knows no escapes and no comments in a string', () => {
    expect(colours('graph6 "A#\\" # real')).toEqual(['keyword:graph6', 'string:"A#\\"', 'comment:# real']);
  });

  it.each(['cycle -- let', 'for: in graph', 'graph[1] -- lcf', 'lcf -- graph6', 'cycles -- a', 'format', "let' -- a"])(
    'finds no keyword in %j, where the words are vertices',
    (text) => {
      expect(colours(text).filter((piece) => piece.startsWith('keyword'))).toEqual([]);
    },
  );

  it.each(['u[i', '"open', 'let k =', 'for i in', 'graph', 'lcf [5 }'])(
    'does not let the half-typed %j colour the next line',
    (line) => {
      expect(colours(`${line}\ncycle a`).slice(-2)).toEqual(['keyword:cycle', 'vertex:a']);
    },
  );

  it.each(readdirSync('examples'))('colours every word of %s', (name) => {
    const text = readFileSync(`examples/${name}`, 'utf8');
    const coloured = colours(text).map((piece) => piece.slice(piece.indexOf(':') + 1));
    expect(coloured.join(' ').match(/\w+/g)).toEqual(text.match(/\w+/g));
  });
});
