// All that a built checkout offers to other programs and to stored files, as one line for each promise.
import { execFileSync, spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

export const RELEASED = 'test/contract/released';
const STORED_FILES = readdirSync(RELEASED).filter((name) => name.endsWith('.cubic'));
const SAMPLES = ['petersen', 'bridges', 'barnette', 'reduction-1', 'reduction-4', 'names'];
const stored = (name) => join(RELEASED, `${name}.cubic`);

/** Every field of a JSON value with its type, such as "tour.guarantee.bound: number". */
function fieldsOf(path, value) {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(`${path}[]`, item));
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOf(`${path}.${key}`, field));
}

function manifest(root) {
  const { contributes, bin, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const settings = [contributes.configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  return [
    ...Object.keys(bin).map((name) => `program ${name}`),
    ...Object.keys(exports).map((path) => `package path ${path}`),
    ...contributes.commands.map(({ command }) => `command ${command}`),
    ...settings.flatMap(([name, setting]) => [
      `setting ${name}: ${setting.type} = ${JSON.stringify(setting.default)}`,
      ...(setting.enum ?? []).map((value) => `setting ${name} takes ${value}`),
    ]),
  ];
}

function cubic(root, args, input = '') {
  try {
    const options = { input, encoding: 'utf8', stdio: 'pipe' };
    return execFileSync(process.execPath, [join(root, 'dist/cubic.js'), ...args], options);
  } catch (error) {
    return error.stdout;
  }
}

function flags(root) {
  return ['tour', 'check', 'explain', 'convert', 'draw', 'lsp'].flatMap((command) => {
    const options = cubic(root, [command, '--help'])
      .split(/\n(?= {2}-)/)
      .slice(1);
    return options.flatMap((help) => {
      const names = /^ +((?:-\w, )?--[\w-]+)/.exec(help)[1].split(', ');
      const choices = /: ([\w-]+(?:, [\w-]+)+)/.exec(help.replace(/\s+/g, ' '))?.[1].split(', ') ?? [];
      return [...names, ...choices.map((choice) => `${names.at(-1)} ${choice}`)].map(
        (flag) => `cubic ${command} ${flag}`,
      );
    });
  });
}

function outputs(root) {
  const runs = [['tour', '--subtour-lp'], ['tour', '--method', 'paper'], ['check'], ['explain']];
  const fields = runs.flatMap((args) => {
    const lines = cubic(root, [...args, '--json', ...SAMPLES.map(stored), '-'], 'C~\nIheA@G\n')
      .trim()
      .split('\n');
    return lines.flatMap((line) => fieldsOf(`${args[0]} --json `, JSON.parse(line)));
  });
  const columns = cubic(root, ['tour', '--csv'], 'C~\n').trim().split(/\r?\n/)[0].split(',');
  return [...fields, ...columns.map((name, place) => `tour --csv column ${place + 1}: ${name}`)];
}

/** Each export with its members, and the strings that a type or a member allows. */
function types(root) {
  const entry = resolve(root, 'src-core/index.ts');
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.Preserve,
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
  });
  const checker = program.getTypeChecker();
  const stringsOf = (type) => (type.types ?? [type]).filter((each) => each.isStringLiteral()).map(({ value }) => value);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    const members = type.flags & ts.TypeFlags.Object ? type.getProperties() : [];
    return [
      `type ${symbol.name}`,
      ...stringsOf(type).map((value) => `type ${symbol.name} allows ${value}`),
      ...members.map(({ name }) => `type ${symbol.name}.${name}`),
    ];
  });
}

async function library(root) {
  const cubic = createRequire(import.meta.url)(resolve(root, 'dist/library.js'));
  const lines = Object.entries(cubic).map(([name, value]) => `export ${name}: ${typeof value}`);
  for (const fileName of STORED_FILES) {
    for await (const entry of cubic.readGraphs(readFileSync(join(RELEASED, fileName)), { fileName })) {
      const ends = Array.from(entry.graph.ends, (vertex) => entry.vertexNames[vertex]);
      lines.push(`${fileName} holds ${entry.name}, of ${entry.graph.n} vertices: ${ends.join(' ')}`);
    }
  }
  return lines;
}

async function requests(root) {
  const server = spawn(process.execPath, [join(root, 'dist/server.js'), '--stdio']);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.listen();
  try {
    const { capabilities } = await connection.sendRequest('initialize', { processId: null, capabilities: {} });
    const lines = capabilities.executeCommandProvider.commands.map((command) => `server command ${command}`);
    const names = 'graphs summary graph verticesAt vertexRange solve compare guarantee subtourLp explain'.split(' ');
    for (const sample of SAMPLES) {
      const uri = `untitled:${sample}`;
      const textDocument = { uri, languageId: 'cubic', version: 1, text: readFileSync(stored(sample), 'utf8') };
      await connection.sendNotification('textDocument/didOpen', { textDocument });
      const params = { uri, graphIndex: 0, vertex: 0, position: { line: 2, character: 1 }, method: 'paper' };
      for (const name of names.map((each) => `cubic/${each}`)) {
        lines.push(...fieldsOf(`${name} `, await connection.sendRequest(name, params)));
      }
    }
    return lines;
  } finally {
    connection.dispose();
    server.kill();
  }
}

export const SURFACES = { manifest, flags, outputs, types, library, requests };
