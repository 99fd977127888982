import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { childOf } from '../../program/paths';
import type { Resolver } from '../../program/resolver';
import { isMember, keyOf, literalValue } from '../../program/syntax';
import { traceCall } from './calls';
import type { Flow } from './flow';
import { traceInstance } from './react';
import { Value } from './value';

type Rule<TNode> = (flow: Flow, path: NodePath<TNode>, resolver: Resolver) => unknown;
type Rules = { [TType in t.Node['type']]?: Rule<Extract<t.Node, { type: TType }>> };

/** How each kind of node moves values. Any other makes a new value, such as a number. */
export const RULES: Rules = {
  ArrayExpression: (flow, { node }) => mergeAll(flow, node, ...node.elements),
  ArrayPattern: (flow, { node }) => mergeAll(flow, node, ...node.elements),
  AssignmentPattern: (flow, { node }) => mergeAll(flow, node, node.left, node.right),
  AwaitExpression: (flow, { node }) => mergeAll(flow, node, node.argument),
  ConditionalExpression: (flow, { node }) => mergeAll(flow, node, node.consequent, node.alternate),
  ParenthesizedExpression: (flow, { node }) => mergeAll(flow, node, node.expression),
  RestElement: (flow, { node }) => mergeAll(flow, node, node.argument),
  SequenceExpression: (flow, { node }) => mergeAll(flow, node, node.expressions.at(-1)),
  SpreadElement: (flow, { node }) => mergeAll(flow, node, node.argument),
  VariableDeclarator: (flow, { node }) => mergeAll(flow, node.id, node.init),
  // `&&` gives its left side only when that is falsy, and so no object.
  LogicalExpression: (flow, { node }) =>
    mergeAll(flow, node, node.right, node.operator === '&&' ? undefined : node.left),
  AssignmentExpression(flow, { node }) {
    const { left, right } = node;
    if (isMember(left)) adopt(flow, flow.of((left as t.MemberExpression).object), right);
    mergeAll(flow, node, left, right);
  },
  BinaryExpression(flow, { node }) {
    const { left, operator, right } = node;
    const isArithmetic = left.type === 'NumericLiteral' || right.type === 'NumericLiteral';
    if (operator === '+' && !isArithmetic) flow.shown.push(flow.of(left), flow.of(right));
    if (operator === 'in') flow.lookUps.push({ object: flow.of(right), key: flow.of(left) });
  },
  TemplateLiteral: (flow, { node }) => node.expressions.map((it) => flow.shown.push(flow.of(it))),
  ForInStatement: (flow, { node }) => flow.listed.push(flow.of(node.right)),
  ForOfStatement(flow, { node }) {
    const { left, right } = node;
    mergeAll(flow, right, left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left);
  },

  CatchClause: (flow, { node }) => flow.outside.merge(flow.of(node.param)),
  Import: (flow, { node }) => flow.outside.merge(flow.of(node)),
  MetaProperty: (flow, { node }) => flow.outside.merge(flow.of(node)),
  ThrowStatement: (flow, { node }) => flow.outside.merge(flow.of(node.argument)),

  MemberExpression: traceMember,
  OptionalMemberExpression: traceMember,
  JSXMemberExpression: traceMember,
  ObjectExpression: traceSpreads,
  ObjectPattern: traceSpreads,
  ObjectProperty: traceProperty,
  ClassProperty: traceProperty,
  ClassPrivateProperty: traceProperty,
  ClassPrivateMethod: traceMethod,
  ObjectMethod: traceMethod,
  ClassMethod: traceMethod,
  ClassDeclaration: traceClass,
  ClassExpression: traceClass,

  ArrowFunctionExpression: traceFunction,
  FunctionDeclaration: traceFunction,
  FunctionExpression: traceFunction,
  ReturnStatement: (flow, path) => resultAround(flow, path).merge(flow.of(path.node.argument)),
  YieldExpression: (flow, path) =>
    resultAround(flow, path).merge(flow.of(path.node.argument), flow.of(path.node)),
  CallExpression: traceCall,
  NewExpression: traceCall,
  OptionalCallExpression: traceCall,
  TaggedTemplateExpression(flow, { node }) {
    flow.of(node).merge(flow.call(flow.of(node.tag), [node.quasi, ...node.quasi.expressions]));
  },
};

function mergeAll(flow: Flow, node: t.Node, ...others: (t.Node | null | undefined)[]): void {
  for (const other of others) if (other) flow.of(node).merge(flow.of(other));
}

/** The part of an object that a member access, a property or a method names. */
function partOf(flow: Flow, object: Value, path: NodePath, resolver: Resolver): Value {
  const name = keyOf(path.node);
  if (name !== undefined) return object.get(name);
  const key = childOf(path, isMember(path.node) ? 'property' : 'key');
  if (key.node.type === 'PrivateName') return object.get(`#${key.node.id.name}`);
  const constant = literalValue(resolver.definitionOf(key) ?? key);
  if (constant !== undefined) return object.get(String(constant));
  return flow.lookUp(object, flow.of(key.node));
}

function traceMember(
  flow: Flow,
  path: NodePath<t.Node & { object: t.Node }>,
  resolver: Resolver,
): void {
  // The rule for calls looks at a method, which may be one that an array has.
  if (path.key === 'callee' && keyOf(path.node) !== undefined) return;
  flow.of(path.node).merge(partOf(flow, flow.of(path.node.object), path as NodePath, resolver));
}

function traceSpreads(flow: Flow, { node }: NodePath<t.ObjectExpression | t.ObjectPattern>): void {
  for (const it of node.properties) if ('argument' in it) mergeAll(flow, node, it);
}

/** The object literal, the pattern or the class that a member is written in. */
function holderOf(flow: Flow, { parent, parentPath }: NodePath): Value {
  return flow.of(parent.type === 'ClassBody' ? parentPath?.parent : parent);
}

/** A function that is written as a property is called with its object for `this`. */
function adopt(flow: Flow, object: Value, value: t.Node | null | undefined): void {
  if (/^(FunctionExpression|\w+Method)$/.test(value?.type ?? '')) flow.of(value).self.merge(object);
}

function traceProperty(
  flow: Flow,
  path: NodePath<t.ObjectProperty | t.ClassProperty | t.ClassPrivateProperty>,
  resolver: Resolver,
): void {
  const holder = holderOf(flow, path);
  adopt(flow, holder, path.node.value);
  partOf(flow, holder, path, resolver).merge(flow.of(path.node.value));
}

function traceMethod(
  flow: Flow,
  path: NodePath<t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod>,
  resolver: Resolver,
): void {
  const { node } = path;
  const holder = holderOf(flow, path);
  const method = traceFunction(flow, path);
  const isAccessor = node.kind === 'get' || node.kind === 'set';
  adopt(flow, holder, node);
  partOf(flow, holder, path, resolver).merge(
    isAccessor ? method.result.merge(method.parameter(0)) : method,
  );
}

/** A class, its instances, its base and its subclasses are all one value. */
function traceClass(flow: Flow, path: NodePath<t.Class>, resolver: Resolver): void {
  const { id, superClass } = path.node;
  const value = flow.of(path.node);
  value.merge(value.self, flow.of(id));
  const base = superClass && resolver.externalName(childOf(path, 'superClass'));
  if (/^React\.(Pure)?Component$/.test(base ?? '')) traceInstance(flow, value);
  else value.merge(flow.of(superClass));
}

function traceFunction(flow: Flow, { node }: NodePath<t.Function>): Value {
  const value = flow.of(node);
  node.params.forEach((parameter, index) => {
    if (parameter.type === 'RestElement') value.parameters.flatten();
    value.parameter(index).merge(flow.of(parameter));
  });
  if (node.body.type !== 'BlockStatement') value.result.merge(flow.of(node.body));
  return 'id' in node ? value.merge(flow.of(node.id)) : value;
}

function resultAround(flow: Flow, path: NodePath): Value {
  const owner = path.getFunctionParent();
  return owner ? flow.of(owner.node).result : new Value();
}
