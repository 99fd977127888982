import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { docOf, typeOfTag } from '../program/jsdoc';
import { fileOf, nodesOf } from '../program/source-file';

/**
 * Lets a package's untyped functions take any arguments. The compiler would hold each parameter to
 * be required, and warn of every `get(state, path)` that leaves out the fallback.
 */
export function loosenPackageFunctions({ files, resolver }: Model): void {
  const functions = nodesOf(
    files.filter(({ isDependency }) => isDependency),
    'FunctionDeclaration',
    'FunctionExpression',
    'ArrowFunctionExpression',
  );
  for (const path of functions.filter((it) => !it.getFunctionParent())) {
    const isDefault = path.parent.type === 'ExportDefaultDeclaration';
    const target = isDefault ? path.parent : declarationOf(path, resolver)?.docTarget;
    const isTyped = target && typeOfTag(docOf(target), 'param', 'type') !== undefined;
    if (target && !isTyped) fileOf(path).editor.annotate(target, '@type {!Function}');
  }
}
