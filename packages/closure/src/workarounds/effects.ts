import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Model } from '../model/model';
import { docOf } from '../program/jsdoc';
import { childOf, findChild, isOneOf } from '../program/paths';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf } from '../program/source-file';
import { isDiscarded, returnsOtherObject } from '../program/syntax';
import { wrapInCall } from './wrap-in-call';

/** Keeps the code that is there for an effect which the compiler does not know of. */
export function keepHiddenEffects(model: Model): void {
  for (const path of [...unusedReads(model), ...replacingBases(model)]) {
    wrapInCall(path, 'React$use');
  }
  for (const path of sharedInstances(model)) wrapInCall(path, 'React$keep');
  keepUnreadVariables(model);
}

/** A read such as `node.offsetHeight` forces a layout. */
function unusedReads({ files }: Model): NodePath[] {
  return (
    nodesOf(files, 'MemberExpression', 'OptionalMemberExpression')
      .filter(isDiscarded)
      // With JSDoc, or outside a function, a bare `a.b;` declares a property.
      .filter((it) => it.key !== 'expression' || (!docOf(it.parent) && it.getFunctionParent()))
  );
}

/** To the compiler, `new` always makes a new object, to which a write is dead if nothing reads it. */
function sharedInstances({ files, resolver }: Model): NodePath[] {
  return nodesOf(files, 'NewExpression').filter((it) =>
    returnsOtherObject(resolver.definitionOf(childOf(it, 'callee'))),
  );
}

/** What a base returns becomes the instance, but to the compiler `super();` discards it. */
function replacingBases({ files, resolver }: Model): NodePath[] {
  return nodesOf(files, 'ClassDeclaration', 'ClassExpression')
    .flatMap((path) => findChild(path, 'superClass') ?? [])
    .filter((base) => returnsOtherObject(resolver.definitionOf(base)));
}

/**
 * A local variable that nothing reads is there for the making of its value, which may throw
 * or subscribe to a proxy. At the top level, most are just dead code.
 */
function keepUnreadVariables({ files }: Model): void {
  for (const path of nodesOf(files, 'VariableDeclaration')) {
    if (!isOneOf(path.parentPath, 'BlockStatement', 'SwitchCase')) continue;
    const unread = path.node.declarations
      .filter(({ id, init }) => init && (id.type !== 'Identifier' || !INERT.test(init.type)))
      .filter(({ id }) => !hasRest(id))
      .flatMap(({ id }) => namesIn(id))
      .filter(({ name }) => path.scope.getBinding(name)?.referenced === false);
    for (const { name } of unread)
      fileOf(path).editor.addStatement(path.node, `React$use(${name});`);
  }
}

const INERT = /(Literal|Function\w*|Identifier)$/;

/** In `{ id, ...others }`, an unread name only takes its key out of the rest. */
function hasRest(pattern: Node): boolean {
  return pattern.type === 'ObjectPattern' && pattern.properties.at(-1)?.type === 'RestElement';
}
