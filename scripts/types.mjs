// Writes the library's declarations into dist/types: those of src-core/index.ts, and only what they refer to.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const entry = resolve('src-core/index.ts');
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const overrides = {
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: 'src-core',
  outDir: 'dist/types',
};
const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, ...overrides }, process.cwd());
const program = ts.createProgram([entry], options);

rmSync(options.outDir, { recursive: true, force: true });
const sources = new Set([entry]);
for (const source of sources) {
  const write = (path, declarations) => {
    ts.sys.writeFile(path, declarations);
    for (const { fileName } of ts.preProcessFile(declarations).importedFiles) {
      if (!fileName.startsWith('.')) {
        throw new Error(`The library's types must stand alone, but ${source} exposes ${fileName}.`);
      }
      sources.add(ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule.resolvedFileName);
    }
  };
  if (program.emit(program.getSourceFile(source), write).emitSkipped) {
    throw new Error(`No declarations could be made for ${source}.`);
  }
}
