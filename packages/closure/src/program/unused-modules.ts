import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import MagicString from 'magic-string';
import { rangeOf, withNextComma } from './editor';
import { childrenOf } from './paths';
import { realPath } from './read-file';
import { importedName, nameOf, Resolver } from './resolver';
import { createEffectsReader } from './side-effects';
import { fileOf, nodesOf, SourceFile, specifiersOf } from './source-file';
import { isMember, keyOf } from './syntax';

/** Stands for all the exports of a module. */
const ALL = '*';

/** The modules that have to run, each with the exports that are taken from it. */
type Used = Map<SourceFile, Set<string>>;

/**
 * Leaves out each module of a package that has no side effects and of which nothing is used. The
 * compiler would have to prove that for itself, and a single call at the top level stops it.
 */
export function withoutUnusedModules(files: readonly SourceFile[]): readonly SourceFile[] {
  const isFreeOfEffects = createEffectsReader();
  const optional = new Set(
    files.filter((it) => it.isDependency && isFreeOfEffects(realPath(it.path))),
  );
  if (optional.size === 0) return files;
  const used = findUsed(files, optional);
  const kept = new Map([...used.keys()].map((file) => [file, withoutUnusedNames(file, used)]));
  for (const [old, file] of kept) {
    const targets = specifiersOf(file).map(({ node }) => node.value);
    for (const [specifier, target] of old.imports) {
      if (!('root' in target)) file.imports.set(specifier, target);
      else if (targets.includes(specifier))
        file.imports.set(specifier, kept.get(target) as SourceFile);
    }
  }
  return files.flatMap((file) => kept.get(file) ?? []);
}

function findUsed(files: readonly SourceFile[], optional: ReadonlySet<SourceFile>): Used {
  const resolver = new Resolver(files);
  const own = files.filter(({ isDependency }) => !isDependency);
  const used: Used = new Map(own.map((it) => [it, new Set(it.isImported ? [] : [ALL])]));
  // A set also visits what is added to it on the way.
  const waiting = new Set(own);
  for (const file of waiting) {
    waiting.delete(file);
    for (const source of specifiersOf(file)) {
      const target = file.imports.get(source.node.value);
      if (!target || !('root' in target)) continue;
      const statement = source.parentPath;
      const specifiers = childrenOf(statement, 'specifiers');
      const names =
        statement.isExportAllDeclaration() ?
          [ALL, ...resolver.exportsOf(target)].filter((it) => used.get(file)?.has(it))
        : specifiers.filter((it) => isNeeded(it, used)).flatMap(namesTakenBy);
      // An import with no names is there for its effects, whatever the package says.
      const isBare = statement.isImportDeclaration() && specifiers.length === 0;
      if (names.length === 0 && optional.has(target) && file.isDependency && !isBare) continue;
      const before = used.get(target);
      used.set(target, new Set([...(before ?? []), ...names]));
      if (before?.size !== used.get(target)?.size) waiting.add(target);
    }
  }
  return used;
}

/** In a package, an export needs an importer, and so does an import that is only exported again. */
function isNeeded(specifier: NodePath, used: Used): boolean {
  const { node, parent, scope } = specifier;
  const file = fileOf(specifier);
  const names = used.get(file);
  if (!file.isDependency || names?.has(ALL)) return true;
  if ('exported' in node) return names?.has(nameOf(node.exported as t.Identifier)) ?? false;
  // Only a name in braces can be taken out of a list.
  if (node.type !== 'ImportSpecifier' && (parent as t.ImportDeclaration).specifiers.length > 1)
    return true;
  const uses = scope.getBinding((node as t.ImportSpecifier).local.name)?.referencePaths ?? [];
  return (
    uses.length === 0 ||
    uses.some(({ parentPath }) => !parentPath?.isExportSpecifier() || isNeeded(parentPath, used))
  );
}

function namesTakenBy({ node, scope }: NodePath): string[] {
  if (node.type !== 'ImportNamespaceSpecifier') return [importedName(node) ?? ALL];
  const { name } = node.local;
  const isInTypes = fileOf(scope.path).comments.some(({ value }) => value.includes(`${name}.`));
  const uses = scope.getBinding(name)?.referencePaths ?? [];
  if (isInTypes || uses.length === 0) return [ALL];
  return uses.map(
    ({ key, parent }) => (key === 'object' && isMember(parent) && keyOf(parent)) || ALL,
  );
}

/** Parses a file again with spaces in place of what it does not need, so no later step sees that. */
function withoutUnusedNames(file: SourceFile, used: Used): SourceFile {
  const statements = nodesOf(
    [file],
    'ImportDeclaration',
    'ExportNamedDeclaration',
    'ExportAllDeclaration',
  );
  const edits = statements.flatMap((statement) => {
    const from = statement.node.source?.value;
    const target = from === undefined ? undefined : file.imports.get(from);
    if (target && !('root' in target)) return [];
    if (target && !used.has(target)) return [{ ...rangeOf(statement.node), text: ';' }];
    return childrenOf(statement, 'specifiers')
      .filter((it) => !isNeeded(it, used))
      .map(({ node }) =>
        node.type === 'ImportSpecifier' || node.type === 'ExportSpecifier' ?
          { ...withNextComma(file.code, rangeOf(node)), text: '' }
        : { ...rangeOf(statement.node), text: `import${JSON.stringify(from)};` },
      );
  });
  if (edits.length === 0) return file;
  const code = new MagicString(file.code);
  for (const { start, end, text } of edits) {
    code.update(
      start,
      end,
      text + file.code.slice(start, end).replace(/./g, ' ').slice(text.length),
    );
  }
  const copy = new SourceFile(
    { path: file.path, code: code.toString() },
    file.name,
    file.packageName,
  );
  copy.isImported = true;
  return copy;
}
