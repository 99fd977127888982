import { posix } from 'node:path';
import type { NodePath } from '@babel/traverse';
import type { Component } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { LIBRARIES, type Library } from '../program/libraries';
import { specifiersOf } from '../program/load-files';
import { childrenOf } from '../program/paths';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';
import { noted } from '../program/notes';
import { report } from '../program/program';
import { importedName } from '../program/resolver';

/** The directory of generated files. No user's file is in it, since their names lose their dots. */
export const GENERATED = 'keytree.generated';

export interface GeneratedFile {
  readonly path: string;
  readonly code: string;
}

/** What the output takes from other modules, and what it gives them. */
export interface Linkage {
  /** Modules that stand in for React's packages, to go before the user's files. */
  readonly standIns: GeneratedFile[];
  /** The module that hands the entries' exports to the output wrapper, to go after them. */
  readonly exporters: GeneratedFile[];
  readonly imports: Library[];
  readonly exports: string[];
  readonly exportedComponents: Component[];
}

/** Points every import at a file that the compiler is given, and keeps the entries' exports. */
export function linkModules(model: Model): Linkage {
  const taken = new Map<Library, Map<string, NodePath>>();
  for (const file of model.files) {
    // The compiler, like the pre-pass, would take a file with no import or export for a script.
    if (file.isImported && file.root.node.sourceType === 'script')
      file.editor.addLastLine('export {};');
    for (const specifier of specifiersOf(file)) {
      const target = file.imports.get(specifier.node.value) as SourceFile | Library;
      const path = 'root' in target ? target.name : standInPath(target);
      file.editor.replace(rangeOf(specifier.node), specifierFrom(file.name, path));
      if ('root' in target) continue;
      taken.set(target, new Map([...(taken.get(target) ?? []), ...namesTaken(model, specifier)]));
    }
  }
  for (const path of nodesOf(model.files, 'Import', 'ImportExpression')) {
    const message =
      'import() is not supported: the module would stay outside the compiled program, whose names it does not share. Use a static import.';
    report(model, path, 'KEYTREE_UNSUPPORTED', message);
  }
  return {
    standIns: [...taken].map(([library, names]) => standIn(model, library, names)),
    imports: LIBRARIES.filter(
      (it) => taken.has(it) || (it.global === 'React' && impliesReact(model)),
    ),
    ...keepExports(model),
  };
}

function standInPath({ specifier }: Library): string {
  return `${GENERATED}/${specifier}.js`;
}

function specifierFrom(importer: string, target: string): string {
  const path = posix.relative(posix.dirname(`/${importer}`), `/${target}`);
  return JSON.stringify(path.startsWith('../') ? path : `./${path}`);
}

/** The named exports that a statement takes from a library. `* as React` becomes the default. */
function namesTaken(model: Model, source: NodePath): [string, NodePath][] {
  const statement = source.parentPath as NodePath;
  if (statement.node.type === 'ExportAllDeclaration') {
    const message = "export * cannot be used on React's packages. List the names to export.";
    report(model, statement, 'KEYTREE_UNSUPPORTED', message);
    return [];
  }
  return childrenOf(statement, 'specifiers').flatMap((specifier): [string, NodePath][] => {
    const { node } = specifier;
    if (node.type === 'ImportNamespaceSpecifier') {
      fileOf(source).editor.replace(rangeOf(node), `{ default as ${node.local.name} }`);
    }
    const name = importedName(node);
    return name === undefined || name === 'default' ? [] : [[name, specifier]];
  });
}

function standIn(model: Model, library: Library, names: Map<string, NodePath>): GeneratedFile {
  const lines = [...names].map(([name, origin]) =>
    noted(model.notes, origin, `export const ${name} = ${library.global}.${name};`, {
      isUsers: true,
    }),
  );
  const code = [`export default ${library.global};`, ...lines].join('\n');
  return { path: standInPath(library), code };
}

/** JSX in a module needs no import of React. A program that uses the global gets none either. */
function impliesReact({ files, elements }: Model): boolean {
  const usesGlobal = files.some((file) => file.usesGlobal('React'));
  const inModule = ({ path }: { path: NodePath }): boolean =>
    path.node.type !== 'CallExpression' && fileOf(path).isModule;
  return !usesGlobal && elements.some(inModule);
}

/** The compiler drops all exports. Those of a module that nothing imports are what it is for. */
function keepExports(model: Model): Pick<Linkage, 'exporters' | 'exports' | 'exportedComponents'> {
  const path = `${GENERATED}/exports.js`;
  const owners = new Map<string, SourceFile>();
  const exportedComponents: Component[] = [];
  const lines: string[] = [];
  for (const file of model.files.filter(({ isImported }) => !isImported)) {
    for (const [name, definition] of model.resolver.exportsOf(file)) {
      const owner = owners.get(name);
      if (owner) {
        const message = `The export "${name}" is left out, since ${owner.path} has one of that name and nothing imports either file. Name only the entry.`;
        report(model, file.root, 'KEYTREE_DUPLICATE_EXPORT', message);
        continue;
      }
      const local = `value${owners.size}`;
      lines.push(
        `import { ${name} as ${local} } from ${specifierFrom(path, file.name)};`,
        `keytree$exports[${owners.size}] = ${local};`,
      );
      owners.set(name, file);
      const component = definition && model.componentAt(definition);
      if (component) exportedComponents.push(component);
    }
    refuseLiveBindings(model, file);
  }
  const exporters = lines.length === 0 ? [] : [{ path, code: lines.join('\n') }];
  return { exporters, exports: [...owners.keys()], exportedComponents };
}

function refuseLiveBindings(model: Model, { root }: SourceFile): void {
  for (const binding of Object.values(root.scope.bindings)) {
    const isExported = [binding.path, ...binding.referencePaths].some(
      (it) => it.parentPath?.parent.type === 'ExportNamedDeclaration',
    );
    const change = binding.constantViolations.find((it) => it.getFunctionParent());
    if (!isExported || !change) continue;
    const message = `"${binding.identifier.name}" is exported from an entry and changed later, which the output's importers would not see. Export a function that returns it.`;
    report(model, change, 'KEYTREE_UNSUPPORTED', message);
  }
}

/** The code around the compiler's output: one line before it, so that its map only moves down. */
export function wrapperFor({
  imports,
  exports,
}: Pick<Linkage, 'imports' | 'exports'>): [string, string] {
  const header = imports.map(({ global, specifier }) => `import ${global} from"${specifier}";`);
  if (exports.length === 0) return [header.length === 0 ? '' : `${header.join('')}\n`, ''];
  const locals = exports.map((_, index) => `keytree$${index}`);
  const list = exports.map((name, index) => `${locals[index]} as ${name}`);
  return [
    `${header.join('')}const keytree$exports=[];\n`,
    `\nconst[${locals.join()}]=keytree$exports;export{${list.join()}};`,
  ];
}
