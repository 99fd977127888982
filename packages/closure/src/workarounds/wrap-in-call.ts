import type { NodePath } from '@babel/traverse';
import { rangeOf } from '../program/editor';
import { isOneOf } from '../program/paths';
import { fileOf } from '../program/source-file';
import { isMember, outermost } from '../program/syntax';

/** Passes an expression through a helper that returns it, so that the compiler has to compute it. */
export function wrapInCall(path: NodePath, helper: 'React$keep' | 'React$use'): void {
  if (isPartOfParent(path)) return wrapInCall(outermost(path).parentPath as NodePath, helper);
  // In `new a.b.C()`, `new` would take the helper for the class.
  const whole = path.find((it) => it.key !== 'object');
  const isInNew = whole?.key === 'callee' && whole.parent.type === 'NewExpression';
  const [before, after] = isInNew ? [`(${helper}(`, '))'] : [`${helper}(`, ')'];
  fileOf(path).editor.wrap(rangeOf(path.node), before, after);
}

/** Whether more than the value counts, as in `a.b()`, `delete a.b` and the `a?.b` of `a?.b.c`. */
function isPartOfParent(path: NodePath): boolean {
  const { key, parentPath } = outermost(path);
  const isHead = key === 'object' || key === 'callee';
  if (
    isHead &&
    isOneOf(parentPath, 'OptionalMemberExpression', 'OptionalCallExpression') &&
    !parentPath.node.optional
  )
    return true;
  const isDeleted = parentPath?.isUnaryExpression({ operator: 'delete' }) ?? false;
  return isMember(path.node) && (key === 'callee' || key === 'tag' || isDeleted);
}
