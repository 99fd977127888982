import type { NodePath, Visitor } from '@babel/traverse';
import type * as t from '@babel/types';
import { isFunction, traverseFast } from '@babel/types';
import { rangeOf, type Range } from './editor';
import { docOf, typeOfTag } from './jsdoc';
import { childOf, childrenOf } from './paths';

/** A key and its value, in an object literal or among the attributes of an element. */
export interface Entry {
  /** `undefined` for a spread or a computed key. */
  readonly name: string | undefined;
  readonly path: NodePath;
  readonly value: NodePath;
  /** Where the value is written. `undefined` for a method, which cannot be wrapped. */
  readonly range: Range | undefined;
  readonly isSpread: boolean;
}

/** The kinds of function that are not methods. */
export const FUNCTION_TYPES = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
] as const;

/** The expression inside any parentheses. */
export function unwrap(path: NodePath): NodePath {
  return path.node.type === 'ParenthesizedExpression' ? unwrap(childOf(path, 'expression')) : path;
}

/** The expression with any parentheses around it. */
export function outermost(path: NodePath): NodePath {
  return path.parentPath?.isParenthesizedExpression() ? outermost(path.parentPath) : path;
}

/** The statement that an expression is part of. */
export function statementOf(path: NodePath): NodePath | undefined {
  return path.findParent((it) => it.isStatement()) ?? undefined;
}

/** The function or the class that gives `this` and `arguments` their values at some place. */
export function ownerOfThis(place: NodePath): NodePath | null {
  return place.findParent(
    (it) => it.isClass() || (it.isFunction() && !it.isArrowFunctionExpression()),
  );
}

export function constructorOf(holder: NodePath): NodePath | undefined {
  const members = childrenOf(childOf(holder, 'body'), 'body');
  return members.find((it) => it.isClassMethod({ kind: 'constructor' }));
}

/** Whether a class or a constructor may return something in place of its instance. */
export function returnsOtherObject(definition: NodePath | undefined): boolean {
  const constructor = definition?.isClass() ? constructorOf(definition) : definition;
  return constructor !== undefined && returnedBy(constructor).length > 0;
}

const NAMING =
  /^(Variable(Declarator|Declaration)|Export\w+Declaration|AssignmentExpression|ExpressionStatement|(Object|Class)Property)$/;

/** The node whose JSDoc describes a class or a function: itself, or what does nothing but name it. */
export function docTargetOf(path: NodePath): t.Node {
  const { node, parent, parentPath } = path;
  const hasSiblings = parent.type === 'VariableDeclaration' && parent.declarations.length > 1;
  const isNamed = parentPath && NAMING.test(parent.type) && !hasSiblings;
  return docOf(node) || !isNamed ? node : docTargetOf(parentPath);
}

/** Whether running some code may run a node of certain types. The code in a function does not run. */
export function contains(node: t.Node, types: RegExp): boolean {
  return traverseFast(node, (inner) => {
    if (isFunction(inner)) return traverseFast.skip;
    return types.test(inner.type) ? traverseFast.stop : undefined;
  });
}

/** Whether nothing uses the value of an expression. */
export function isDiscarded({ key, parent, parentPath }: NodePath): boolean {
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

/** A parenthesis there would continue a previous line that has no semicolon. */
export function startsStatement(path: NodePath): boolean {
  return statementOf(path)?.node.start === path.node.start;
}

/** Whether the user has cast an expression to `?`, which asks for it to be left unchecked. */
export function isCastToUnknown({ node }: NodePath): boolean {
  return node.type === 'ParenthesizedExpression' && typeOfTag(docOf(node), 'type') === '?';
}

/** The name of a property, a class member or a member access, unless it is computed at run time. */
export function keyOf(node: t.Node): string | undefined {
  const key =
    'key' in node ? node.key
    : 'property' in node ? node.property
    : undefined;
  if (key?.type === 'StringLiteral' || key?.type === 'NumericLiteral') return String(key.value);
  if ('computed' in node && node.computed) return undefined;
  return key?.type === 'Identifier' || key?.type === 'JSXIdentifier' ? key.name : undefined;
}

export function isUndefined({ node }: NodePath): boolean {
  return node.type === 'Identifier' && node.name === 'undefined';
}

export function isMember({ type }: t.Node): boolean {
  return /^(Optional|JSX)?MemberExpression$/.test(type);
}

/** The text of a name such as `ui.Button`, which can also stand in a type. */
export function dottedName(node: t.Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  const isDotted =
    node.type === 'JSXMemberExpression' || (node.type === 'MemberExpression' && !node.computed);
  const object = isDotted ? dottedName(node.object) : undefined;
  return object && `${object}.${keyOf(node)}`;
}

/** The entries of an object literal, or nothing for any other expression. */
export function entriesOf(object: NodePath | undefined): Entry[] | undefined {
  const literal = object && unwrap(object);
  if (literal?.node.type !== 'ObjectExpression') return undefined;
  return childrenOf(literal, 'properties').map((path) => {
    const isSpread = path.node.type === 'SpreadElement';
    const isMethod = path.node.type === 'ObjectMethod';
    const value = isMethod ? path : childOf(path, isSpread ? 'argument' : 'value');
    const range = isMethod ? undefined : rangeOf(value.node);
    return { name: keyOf(path.node), path, value, range, isSpread };
  });
}

const RETURNS: Visitor<NodePath[]> = {
  Function: (path) => path.skip(),
  ReturnStatement: (path, found) => void found.push(...childrenOf(path, 'argument')),
};

/** The expressions that a function may return. */
export function returnedBy(path: NodePath): NodePath[] {
  if (!path.isFunction()) return [];
  const body = childOf(path, 'body');
  if (body.node.type !== 'BlockStatement') return [body];
  const found: NodePath[] = [];
  body.traverse(RETURNS, found);
  return found;
}

/** The expressions that a conditional one may come to. */
export function branchesOf(expression: NodePath): NodePath[] {
  const path = unwrap(expression);
  const keys =
    path.node.type === 'ConditionalExpression' ? ['consequent', 'alternate']
    : path.node.type === 'LogicalExpression' ? ['left', 'right']
    : undefined;
  return keys?.flatMap((key) => branchesOf(childOf(path, key))) ?? [path];
}

/** The value of a string, number, boolean or null literal, or `undefined` for anything else. */
export function literalValue(path: NodePath): string | number | boolean | null | undefined {
  const { node } = unwrap(path);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ?
          -node.argument.value
        : undefined;
    default:
      return undefined;
  }
}
