import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { childOf } from '../../program/paths';
import type { Resolver } from '../../program/resolver';
import { isMember, keyOf } from '../../program/syntax';
import { BUILT_IN_METHODS, builtInFunction } from './built-ins';
import type { Flow, Summary } from './flow';
import { reactFunction } from './react';
import { Value } from './value';

type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

/** Passes the arguments of a call to what it calls, and takes the result. */
export function traceCall(flow: Flow, path: NodePath<Call>, resolver: Resolver): void {
  const { node } = path;
  const { callee, arguments: args } = node;
  const name =
    node.type === 'CallExpression' ?
      resolver.calleeName(path)
    : resolver.externalName(childOf(path, 'callee'));
  const summary = name && (builtInFunction(name) ?? reactFunction(name) ?? keytreeFunction(name));
  const result = flow.of(node);

  if (summary) result.merge(summary(flow, ...args.map((it) => flow.of(it))));
  else if (isMember(callee) && keyOf(callee) !== undefined) traceMethodCall(flow, node);
  else tracePlainCall(flow, node, flow.of(callee));
}

function tracePlainCall(flow: Flow, node: Call, callee: Value): void {
  const instance = node.type === 'NewExpression' ? callee.self : undefined;
  flow.of(node).merge(flow.call(callee, node.arguments), instance);
}

function traceMethodCall(flow: Flow, node: Call): void {
  const callee = node.callee as t.MemberExpression;
  const name = keyOf(callee) as string;
  const object = flow.of(callee.object);
  const callOwnMethod = (): void => {
    flow.methodCalls.push({ object, name });
    tracePlainCall(flow, node, object.get(name));
  };
  const builtIn = BUILT_IN_METHODS.get(name);
  if (builtIn) {
    flow.of(node).merge(builtIn(flow, object, ...node.arguments.map((it) => flow.of(it))));
  } else if (/^(apply|bind|call)$/.test(name)) traceIndirectCall(flow, node, name);
  else return callOwnMethod();
  // The object may be no array or function, and have a method of that name all the same.
  flow.when(() => object.is(flow.outside) || object.parts.has(name), callOwnMethod);
}

function traceIndirectCall(flow: Flow, node: Call, way: string): void {
  const { object } = node.callee as t.MemberExpression;
  const [self, ...args] = node.arguments;
  // In `[].slice.call(list)`, the function is none of the program's.
  const isBuiltIn = isMember(object) && BUILT_IN_METHODS.has(keyOf(object) ?? '');
  const callee = flow.of(object).merge(isBuiltIn ? flow.outside : undefined);
  callee.self.merge(flow.of(self));
  if (way !== 'call' && args.length > 0) callee.parameters.flatten();
  const result = flow.call(callee, args);
  flow.of(node).merge(way === 'bind' ? callee : result);
}

/**
 * The functions that turn keys into strings. A deep enum is left out: its paths are one value with
 * the state that they lead into, and any state that is shown would keep all its keys.
 */
const MAKES_STRINGS = /mirror|\.(default|flatten|keyOf|getDeepKeyValues|\w+Paths)$/i;

/** keytree reads and writes any key at any depth, but gives no key to the outside. */
function keytreeFunction(name: string): Summary | undefined {
  if (!name.startsWith('keytree.')) return undefined;
  return (flow, ...args) => {
    const value = keytreeValue(flow).merge(...args);
    if (MAKES_STRINGS.test(name)) flow.mirrors.push(value);
    // It takes the plural suffix off a key, which only works on the written name.
    if (name === 'keytree.translationKeys') flow.listed.push(value);
    return value;
  };
}

export function keytreeValue(flow: Flow): Value {
  const value = new Value().flatten();
  flow.keytreeValues.push(value);
  return value;
}
