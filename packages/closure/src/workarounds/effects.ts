import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf } from '../program/jsdoc';
import { childOf, findChild, isOneOf } from '../program/paths';
import { namesIn } from '../program/scopes';
import { fileOf, nodesOf } from '../program/source-file';
import { returnsOtherObject, statementOf } from '../program/syntax';

/** Keeps the code that is there for an effect which the compiler does not know of. */
export function keepHiddenEffects(model: Model): void {
  for (const path of [...unusedResults(model), ...replacingBases(model)]) {
    fileOf(path).editor.wrap(rangeOf(path.node), 'React$use(', ')');
  }
  keepUnreadVariables(model);
}

/** A read such as `node.offsetHeight` forces a layout, and `new RegExp(text)` may throw. */
function unusedResults({ files, resolver }: Model): NodePath[] {
  const reads = nodesOf(files, 'MemberExpression', 'OptionalMemberExpression')
    .filter(isDiscarded)
    // With JSDoc, or outside a function, a bare `a.b;` declares a property.
    .filter((it) => it.key !== 'expression' || (!docOf(it.parent) && it.getFunctionParent()));
  const tried = nodesOf(files, 'CallExpression', 'NewExpression')
    .filter((it) => isDiscarded(it) && statementOf(it)?.parentPath?.key === 'block')
    .filter((it) => resolver.externalName(childOf(it, 'callee')) !== undefined);
  return [...reads, ...tried];
}

function isDiscarded({ key, parent, parentPath }: NodePath): boolean {
  switch (parent.type) {
    case 'ExpressionStatement':
      return true;
    case 'UnaryExpression':
      return parent.operator === 'void';
    case 'SequenceExpression':
      return key !== parent.expressions.length - 1 || isDiscarded(parentPath as NodePath);
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'ParenthesizedExpression':
      return key !== 'test' && key !== 'left' && isDiscarded(parentPath as NodePath);
    default:
      return false;
  }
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
