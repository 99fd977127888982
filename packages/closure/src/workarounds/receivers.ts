import type { NodePath } from '@babel/traverse';
import { declarationOf } from '../model/declaration';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { noted } from '../program/notes';
import { childOf } from '../program/paths';
import { fileOf, nodesOf } from '../program/source-file';
import { isMember, outermost, ownerOfThis } from '../program/syntax';

/**
 * Keeps an object whole if its methods use `this`. The compiler would otherwise take it apart into
 * variables, which it does not do to an object that is passed to a function.
 */
export function protectReceivers(model: Model): void {
  const { files, resolver, components, notes } = model;
  const specs = new Set(components.map(({ spec }) => spec));
  const receivers = new Set(
    nodesOf(files, 'ThisExpression').map((it) => objectWith(model, ownerOfThis(it))),
  );
  for (const object of receivers) {
    if (!object || specs.has(object)) continue;
    const { editor } = fileOf(object);
    const declaration = declarationOf(object, resolver);
    if (declaration && !declaration.isInvented) {
      const use = noted(notes, object, `React$untyped(${declaration.name});`);
      editor.addStatement(declaration.statement.node, use);
    } else if (object.isObjectExpression()) editor.wrap(rangeOf(object.node), 'React$typed(', ')');
  }
}

/** The object literal that has a function as a method. */
function objectWith({ resolver }: Model, method: NodePath | null): NodePath | null | undefined {
  if (method?.isObjectMethod()) return method.parentPath;
  const holder = method?.isFunctionExpression() ? outermost(method).parentPath : undefined;
  if (holder?.isObjectProperty()) return holder.parentPath;
  if (!holder?.isAssignmentExpression() || !isMember(holder.node.left)) return undefined;
  const object = resolver.definitionOf(childOf(holder, 'left.object'));
  return object?.isObjectExpression() ? object : undefined;
}
