import type { Model } from '../model/model';
import { nameOf } from '../program/resolver';
import { namesIn } from '../program/scopes';
import { nodesOf, type SourceFile } from '../program/source-file';
import { quotedPath } from '../linking/generated';

/**
 * Exports by name what reaches a module through several `export *`. JavaScript allows that if all
 * lead to one variable, but the compiler always calls it ambiguous.
 */
export function nameRepeatedExports({ files, resolver }: Model): void {
  for (const file of files) {
    const settled = new Set(['default', ...ownExportsOf(file)]);
    const firstSources = new Map<string, SourceFile>();
    for (const { node } of nodesOf([file], 'ExportAllDeclaration')) {
      const source = file.imports.get(node.source.value);
      if (!source || !('root' in source)) continue;
      for (const name of resolver.exportsOf(source).filter((it) => !settled.has(it))) {
        const first = firstSources.get(name);
        if (!first) firstSources.set(name, source);
        else if (
          resolver.definitionOfExport(first, name) === resolver.definitionOfExport(source, name)
        ) {
          settled.add(name);
          file.editor.addLastLine(`export { ${name} } from ${quotedPath(file.name, first.name)};`);
        }
      }
    }
  }
}

function ownExportsOf(file: SourceFile): string[] {
  return nodesOf([file], 'ExportNamedDeclaration').flatMap(({ node }) =>
    [
      ...(node.declaration ? namesIn(node.declaration) : []),
      ...node.specifiers.map((it) => it.exported),
    ].map(nameOf),
  );
}
