import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf, type SourceFile } from '../program/source-file';

/** JavaScript allows a second `var` for one name, and at the top level the compiler does not. */
export function mergeRedeclarations({ files }: Model): void {
  mergeInModules(files.filter(({ isModule }) => isModule));
  allowInScripts(files.filter(({ isModule }) => !isModule));
}

/** Scripts share their variables, and each may start with `var app = app || {}`. */
function allowInScripts(scripts: readonly SourceFile[]): void {
  const declared = new Set<string>();
  for (const path of nodesOf(scripts, 'VariableDeclaration')) {
    if (path.node.kind !== 'var' || path.scope.getFunctionParent()) continue;
    const names = namesIn(path.node).map(({ name }) => name);
    if (names.some((name) => declared.has(name))) {
      fileOf(path).editor.annotate(path.node, '@suppress {duplicate}');
    }
    for (const name of names) declared.add(name);
  }
}

/** Makes an assignment of each later declaration. */
function mergeInModules(modules: readonly SourceFile[]): void {
  for (const file of modules) {
    const { root, editor } = file;
    for (const path of nodesOf([file], 'VariableDeclaration')) {
      const { node, parent } = path;
      if (node.kind !== 'var' || parent.type === 'ExportNamedDeclaration') continue;
      const declared = path.scope.getFunctionParent() ? [] : namesIn(node);
      const firsts = declared.filter((id) => root.scope.bindings[id.name]?.identifier === id);
      if (firsts.length === declared.length) continue;
      // At the start of a statement, a pattern would be a block or would continue the line above.
      const needsStart = path.key !== 'left' && node.declarations[0]?.id.type !== 'Identifier';
      const { start } = rangeOf(node);
      editor.replace({ start, end: start + 'var'.length }, needsStart ? 'React$use(0),' : '');
      for (const { name } of firsts) editor.addFirstLine(`var ${name};`);
    }
  }
}
