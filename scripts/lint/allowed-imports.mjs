// An ESLint rule. `no-restricted-imports` takes no allow-list, and sees neither `import()` nor where a relative path
// leads.
import { posix, relative, sep } from 'node:path';
import { repository } from '../host/programs.mjs';

const packageOf = (specifier) => (specifier.startsWith('node:') ? 'node:*' : /^(@[^/]*\/)?[^/]*/.exec(specifier)[0]);

/**
 * `allowed` maps a folder to its `{ modules, types, packages }`. A path belongs to the deepest folder that holds it.
 */
export function allowedImports(allowed) {
  const deepestFirst = Object.keys(allowed).sort((first, second) => second.length - first.length);
  const folderOf = (path) => deepestFirst.find((folder) => `${path}/`.startsWith(`${folder}/`));

  function create(context) {
    const file = relative(repository, context.filename).replaceAll(sep, '/');
    const folder = folderOf(file);
    const { modules = [], types = [], packages = [] } = allowed[folder];

    function isAllowed(specifier, isTypeOnly) {
      if (!specifier.startsWith('.')) return packages.includes(packageOf(specifier));
      const path = posix.join(posix.dirname(file), specifier);
      return folderOf(path) === folder || modules.includes(path) || (isTypeOnly && types.includes(path));
    }

    function check({ source, importKind, exportKind, type }) {
      if (!source) return;
      const isTypeOnly = importKind === 'type' || exportKind === 'type' || type === 'TSImportType';
      if (typeof source.value === 'string' && isAllowed(source.value, isTypeOnly)) return;
      const specifier = context.sourceCode.getText(source);
      context.report({ node: source, message: `${specifier} is not on the list of ${folder}/ in eslint.config.mjs.` });
    }

    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration, TSImportType': check };
  }
  return { meta: { type: 'problem', schema: [] }, create };
}
