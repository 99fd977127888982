import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf } from '../program/jsdoc';
import { childOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { isMember } from '../program/syntax';

/**
 * Keeps the expressions that are there for an effect which the compiler does not know of: a read
 * such as `void node.offsetHeight`, which forces a layout, and `new RegExp(text)` in a `try`.
 */
export function keepHiddenEffects({ files, resolver }: Model): void {
  const mayThrow = (path: NodePath): boolean =>
    (path.isCallExpression() || path.isNewExpression()) &&
    path.parentPath.parentPath?.key === 'block' &&
    resolver.externalName(childOf(path, 'callee')) !== undefined;
  const voided = nodesOf(files, 'UnaryExpression')
    .filter(({ node }) => node.operator === 'void' && isMember(node.argument))
    .map((path) => childOf(path, 'argument'));
  // With JSDoc, or outside a function, a bare `a.b;` declares a property.
  const unused = nodesOf(files, 'ExpressionStatement')
    .filter(({ node }) => !docOf(node))
    .map((path) => childOf(path, 'expression'))
    .filter((it) => (isMember(it.node) ? it.getFunctionParent() : mayThrow(it)));
  for (const path of [...voided, ...unused]) {
    fileOf(path).editor.wrap(rangeOf(path.node), 'React$use(', ')');
  }
}
