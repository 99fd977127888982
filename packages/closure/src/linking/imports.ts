import { dirname, relative, resolve } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { externalAdvice } from '../diagnostics';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { isPath, packageOf } from '../program/find-import';
import { REACT, type Library } from '../program/libraries';
import { noted } from '../program/notes';
import { childrenOf } from '../program/paths';
import { report } from '../program/program';
import { importedName } from '../program/resolver';
import { fileOf, nodesOf, specifiersOf, type SourceFile } from '../program/source-file';
import { literalValue } from '../program/syntax';
import { GENERATED, quotedPath, type GeneratedFile } from './generated';
import { LOADER, NAMESPACE, type Import } from './output-wrapper';

/** An external module, while the uses of it are gathered. */
interface Link extends Import {
  /** The path of the generated module that the compiler is given in its place. */
  readonly standIn: string;
  readonly globals: Map<string, string>;
  /** The line of the stand-in that exports each name. */
  readonly lines: Map<string, string>;
  hasEffects: boolean;
  attributes: string;
}

/**
 * Points every import at a file that the compiler is given. For an external module, that file is a
 * stand-in which exports globals of the externs, and the output imports those globals.
 */
export function linkImports(model: Model): { standIns: GeneratedFile[]; imports: Import[] } {
  const libraries = impliesReact(model) ? [REACT, ...model.libraries] : model.libraries;
  const links = new Map(libraries.map((library, index) => [library, linkTo(library, index)]));
  for (const file of model.files) {
    // The compiler, like the pre-pass, would take a file with no import or export for a script.
    if (file.isImported && file.root.node.sourceType === 'script') {
      file.editor.addLastLine('export {};');
    }
    for (const source of specifiersOf(file)) {
      const target = file.imports.get(source.node.value) as SourceFile | Library;
      if ('root' in target) linkFile(source, target);
      else linkLibrary(model, source, links.get(target) as Link);
    }
  }
  for (const { parentPath: call } of nodesOf(model.files, 'Import')) linkCall(model, call, links);

  const imports = [...links.values()];
  const standIns = imports.map(({ standIn, lines }) => ({
    path: standIn,
    code: [...lines.values(), 'export {};'].join('\n'),
  }));
  return { standIns, imports };
}

function linkTo(library: Library, index: number): Link {
  const { specifier, global } = library;
  return {
    library,
    standIn: `${GENERATED}/${global ? specifier : `import-${index}`}.js`,
    globals: new Map(global ? [['default', global]] : []),
    lines: new Map(global ? [['default', `export default ${global};`]] : []),
    hasEffects: false,
    attributes: '',
  };
}

/** JSX in a module needs no import of React. A program that uses the global gets none either. */
function impliesReact({ files, elements }: Model): boolean {
  const inModule = ({ path }: { path: NodePath }): boolean =>
    path.node.type !== 'CallExpression' && fileOf(path).isModule;
  return !files.some((file) => file.usesGlobal('React')) && elements.some(inModule);
}

/** Replaces the string after `from`. It also removes any attributes, and gives their text. */
function redirect(source: NodePath, target: string): string {
  const { code, editor, name } = fileOf(source);
  const { start, end } = rangeOf(source.node);
  const attributes = code.slice(end, rangeOf(source.parent).end).replace(/\s*;?$/, '');
  editor.replace({ start, end: end + attributes.length }, quotedPath(name, target));
  return attributes.replace(/\/\/.*|\n/g, '');
}

function linkFile(source: NodePath, target: SourceFile): void {
  redirect(source, target.name);
  const statement = source.parent as t.ExportNamedDeclaration;
  const [first] = statement.specifiers ?? [];
  if (first?.type !== 'ExportNamespaceSpecifier') return;
  // The compiler does not read `export * as name`.
  const { editor } = fileOf(source);
  const { name } = first.exported;
  const head = { start: rangeOf(statement).start, end: rangeOf(first).end };
  editor.replace(head, `import * as ${NAMESPACE}$${name}`);
  editor.addStatement(statement, `export { ${NAMESPACE}$${name} as ${name} };`);
}

function linkLibrary(model: Model, source: NodePath, link: Link): void {
  const statement = source.parentPath as NodePath;
  const { global } = link.library;
  link.attributes = redirect(source, link.standIn);
  // With `propTypes` gone, `prop-types` need not even be installed.
  link.hasEffects = global === undefined;
  if (statement.node.type === 'ExportAllDeclaration') {
    const message = 'export * cannot be used on an external module. List the names.';
    report(model, statement, 'KEYTREE_UNSUPPORTED', message);
  }
  for (const specifier of childrenOf(statement, 'specifiers')) {
    const { node } = specifier;
    const name = importedName(node) ?? (global ? 'default' : NAMESPACE);
    if (node.type === 'ImportNamespaceSpecifier' || node.type === 'ExportNamespaceSpecifier') {
      const alias = 'local' in node ? node.local : node.exported;
      fileOf(source).editor.replace(rangeOf(node), `{ ${name} as ${alias.name} }`);
    }
    if (link.lines.has(name)) continue;
    const line =
      global ?
        `export const ${name} = ${global}.${name};`
      : `const $${name} = ${globalFor(link, name)}; export { $${name} as ${name} };`;
    link.lines.set(name, noted(model.notes, specifier, line, { isUsers: global !== undefined }));
  }
}

/** `import-2.js` has the globals `$i2_0`, `$i2_1` and so on. They are short, being never renamed. */
function globalFor({ standIn, globals }: Link, name: string): string {
  if (!globals.has(name)) globals.set(name, `$i${standIn.replace(/\D/g, '')}_${globals.size}`);
  return globals.get(name) as string;
}

function linkCall(model: Model, call: NodePath, links: ReadonlyMap<Library, Link>): void {
  const [specifier, options] = childrenOf(call, 'arguments');
  const { editor, imports, isDependency, path } = fileOf(call);
  const written = specifier && literalValue(specifier);
  const target = imports.get(String(written));
  const link = target && !('root' in target) ? links.get(target) : undefined;
  if (link && !link.library.global && !options) {
    return editor.replace(rangeOf(call.node), `${globalFor(link, LOADER)}()`);
  }
  const remedy = isDependency ? '' : externalAdvice(externalNameOf(path, written));
  const message = `import() is not supported, since there is one output file.${remedy}`;
  report(model, call, 'KEYTREE_UNSUPPORTED', message);
}

/** What to give to `--external`, so that it covers an import in the user's file. */
function externalNameOf(importer: string, specifier: unknown): string | undefined {
  if (typeof specifier !== 'string') return undefined;
  if (!isPath(specifier)) return packageOf(specifier);
  return `./${relative('', resolve(dirname(importer), specifier))}`;
}
