import type { Model } from '../model/model';
import { report } from '../program/program';
import type { SourceFile } from '../program/source-file';
import { EXPORTER_PATH, quotedPath, type GeneratedFile } from './generated';

/**
 * The compiler drops all exports, but those of a module that nothing imports are what it is for.
 * This gives their names, and a module that hands their values to the output wrapper.
 */
export function linkExports(model: Model): { exporters: GeneratedFile[]; exports: string[] } {
  const owners = new Map<string, SourceFile>();
  const lines: string[] = [];
  for (const file of model.files.filter(({ isImported }) => !isImported)) {
    for (const name of model.resolver.exportsOf(file)) {
      const owner = owners.get(name);
      if (owner) {
        const message = `The export "${name}" is left out, since ${owner.path} has one of that name and nothing imports either file. Name only the entry.`;
        report(model, file.root, 'KEYTREE_DUPLICATE_EXPORT', message);
        continue;
      }
      const local = `value${owners.size}`;
      lines.push(
        `import { ${name} as ${local} } from ${quotedPath(EXPORTER_PATH, file.name)};`,
        `keytree$exports[${owners.size}] = ${local};`,
      );
      owners.set(name, file);
    }
    reportLiveBindings(model, file);
  }
  const exporters = lines.length === 0 ? [] : [{ path: EXPORTER_PATH, code: lines.join('\n') }];
  return { exporters, exports: [...owners.keys()] };
}

function reportLiveBindings(model: Model, { root }: SourceFile): void {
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
