import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { namesIn } from '../program/scopes';
import { nodesOf } from '../program/source-file';

/** Makes an assignment of a second `var` for one name, at which the compiler stops in a module. */
export function mergeRedeclarations({ files }: Model): void {
  for (const file of files.filter(({ isModule }) => isModule)) {
    const { root, editor } = file;
    for (const path of nodesOf([file], 'VariableDeclaration')) {
      const { node, parent } = path;
      if (node.kind !== 'var' || parent.type === 'ExportNamedDeclaration') continue;
      const declared = path.getFunctionParent() ? [] : namesIn(node);
      const firsts = declared.filter((id) => root.scope.bindings[id.name]?.identifier === id);
      const startsWithName = node.declarations[0]?.id.type === 'Identifier';
      if (firsts.length === declared.length || !startsWithName) continue;
      const { start } = rangeOf(node);
      editor.replace({ start, end: start + 'var'.length }, '');
      for (const { name } of firsts) editor.addFirstLine(`var ${name};`);
    }
  }
}
