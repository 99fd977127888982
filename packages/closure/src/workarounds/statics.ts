import { REACT_STATICS, type Model } from '../model/model';
import { childOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { dottedName, isMember, keyOf } from '../program/syntax';

/**
 * Keeps every static on its component. The compiler would otherwise move `Comp.defaultProps` into a
 * variable, where React cannot see it, and then drop it as unused.
 */
export function protectStatics(model: Model): void {
  for (const { spec, statics } of model.components) {
    for (const { path, value, docTarget } of statics.values()) {
      if (value && path.parentPath !== spec) fileOf(path).editor.annotate(docTarget, '@nocollapse');
    }
  }
  protectUnmodelled(model);
}

/**
 * Any class may be handed to code that reads its statics, and so may a component that is not known
 * for one, such as the result of `connect`.
 */
function protectUnmodelled({ files, resolver }: Model): void {
  for (const path of nodesOf(files, 'ClassProperty', 'ClassMethod')) {
    if (path.node.static && !path.node.computed)
      fileOf(path).editor.annotate(path.node, '@nocollapse');
  }
  for (const path of nodesOf(files, 'AssignmentExpression')) {
    const { left } = path.node;
    // `this.displayName` and `User.prototype.displayName` are no statics.
    const isStatic = isMember(left) && dottedName(left)?.includes('.prototype.') === false;
    if (!isStatic || keyOf(left) === 'prototype') continue;
    const isOfClass = resolver.definitionOf(childOf(path, 'left.object'))?.isClass();
    if (!isOfClass && !REACT_STATICS.includes(keyOf(left) ?? '')) continue;
    const holder = path.parent.type === 'ExpressionStatement' ? path.parent : path.node;
    fileOf(path).editor.annotate(holder, '@nocollapse');
  }
}
