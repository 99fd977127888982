import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { childOf, childrenOf } from '../program/paths';
import type { Resolver } from '../program/resolver';
import { nodesOf } from '../program/source-file';
import {
  contains,
  dottedName,
  isDiscarded,
  keyOf,
  literalValue,
  returnedBy,
} from '../program/syntax';
import { wrapInCall } from './wrap-in-call';

// The built-ins that programs call to find out whether some input is valid, and that the compiler
// takes to have no effect. It already keeps `JSON.parse`, `new URL` and most others.
const VALIDATING_GLOBAL = /^(BigInt|RegExp|document\.createElement)$/;
const VALIDATING_METHOD = /^(closest|querySelector(All)?|toFixed|toPrecision|toLocale\w+)$/;

/** The compiler does not count an exception of the engine as an effect, and removes the call. */
export function keepExceptions({ files, resolver }: Model): void {
  for (const call of nodesOf(files, 'CallExpression', 'OptionalCallExpression', 'NewExpression')) {
    // At the top level, a regular expression that nothing reads is just dead code.
    const isCheck = validates(call, resolver) && (call.getFunctionParent() || isTried(call));
    if (isCheck || (isDiscarded(call) && mayBeRemoved(call, resolver)))
      wrapInCall(call, 'React$keep');
  }
}

/** The effect is marked where it happens, so the compiler finds it through any number of helpers. */
function validates(call: NodePath, resolver: Resolver): boolean {
  const callee = childOf(call, 'callee');
  const name = call.isCallExpression() ? resolver.calleeName(call) : resolver.externalName(callee);
  return (
    (VALIDATING_GLOBAL.test(name ?? '') || VALIDATING_METHOD.test(keyOf(callee.node) ?? '')) &&
    childrenOf(call, 'arguments').some((it) => literalValue(it) === undefined)
  );
}

/** Whether a call whose result is unused may have its effect in the making of that result. */
function mayBeRemoved(call: NodePath, resolver: Resolver): boolean {
  const callee = childOf(call, 'callee');
  // The compiler reads `goog.require('a');` and its like only as statements.
  if (callee.isSuper() || dottedName(callee.node)?.startsWith('goog.')) return false;
  // A bare `new Error()` lacks its `throw`, and the compiler's warning about it is right.
  if (call.isNewExpression()) return !resolver.externalName(callee)?.endsWith('Error');
  const definition = resolver.definitionOf(callee);
  if (!definition?.isFunction()) return isTried(call);
  return returnedBy(definition).some(({ node }) => contains(node, /(Call|Member|New)Expression$/));
}

function isTried(path: NodePath): boolean {
  return path.find(({ key }) => key === 'block') !== null;
}
