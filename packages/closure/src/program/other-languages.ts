// TypeScript and CommonJS are not compiled. This recognizes them, so that the error can say so.
import type { NodePath } from '@babel/traverse';
import { LIBRARIES } from './libraries';
import { nodesOf, type SourceFile } from './source-file';
import { dottedName } from './syntax';

export function isCommonJs(file: SourceFile): boolean {
  const usesExports = file.usesGlobal('module') || file.usesGlobal('exports');
  return file.root.node.sourceType === 'script' && usesExports;
}

/** The `module.exports =` or `exports.name =` of a file that has imports, and no `export`. */
export function findCommonJsExport(file: SourceFile): NodePath | undefined {
  if (file.root.node.body.some(({ type }) => type.startsWith('Export'))) return undefined;
  return nodesOf([file], 'AssignmentExpression').find(({ node, scope }) => {
    const global = /^(module(?=\.exports\b)|exports(?=\.))/.exec(dottedName(node.left) ?? '')?.[0];
    return global !== undefined && !scope.getBinding(global);
  });
}

/** The `const React = require(…)` of a script, which the compiler reports as a second `React`. */
export function findRequiredReact(file: SourceFile): NodePath | undefined {
  if (file.isModule || !file.usesGlobal('require')) return undefined;
  return LIBRARIES.map(({ global = '' }) => file.root.scope.getOwnBinding(global)?.path).find(
    Boolean,
  );
}
