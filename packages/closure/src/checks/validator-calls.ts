import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { childOf, childrenOf } from '../program/paths';
import { report } from '../program/program';
import { nodesOf } from '../program/source-file';
import { keyOf, literalValue, outermost } from '../program/syntax';

const EXPECTED = new Map([
  ['React.PropTypes.arrayOf', 'a function'],
  ['React.PropTypes.exact', 'an object'],
  ['React.PropTypes.instanceOf', 'a function'],
  ['React.PropTypes.objectOf', 'a function'],
  ['React.PropTypes.oneOf', 'an array'],
  ['React.PropTypes.oneOfType', 'an array'],
  ['React.PropTypes.shape', 'an object'],
]);

const SIMPLE_VALIDATOR = /^React\.PropTypes\.(?!PropTypes)\w+$/;

/** Checks how validators are used. The compiler cannot, as `propTypes` are gone by then. */
export function checkValidatorCalls(model: Model): void {
  for (const path of nodesOf(model.files, 'MemberExpression', 'Identifier')) {
    if (path.key === 'object' && SIMPLE_VALIDATOR.test(model.resolver.externalName(path) ?? ''))
      checkMemberOf(model, path);
  }
  for (const call of nodesOf(model.files, 'CallExpression')) {
    const callee = model.resolver.calleeName(call) ?? '';
    const expected = EXPECTED.get(callee);
    if (!expected) continue;
    const name = callee.replace('React.', '');
    checkMemberOf(model, call);
    const args = childrenOf(call, 'arguments');
    const [argument] = args;
    if (!argument || args.length > 1) {
      const message = `${name} takes 1 argument, ${expected}, but is given ${args.length}.`;
      report(model, call, 'JSC_WRONG_ARGUMENT_COUNT', message);
      continue;
    }
    const complain = (path: NodePath, subject: string, wanted: string): void => {
      const found = kindOf(model, path);
      if (found === undefined || found === wanted) return;
      report(model, path, 'JSC_TYPE_MISMATCH', `${subject} must be ${wanted}, but is ${found}.`);
    };
    complain(argument, `The argument of ${name}`, expected);
    const validators = name.endsWith('oneOfType') ? childrenOf(argument, 'elements') : [];
    for (const item of validators) complain(item, `An item of ${name}`, 'a function');
  }
}

/** A validator is a function with one more property. */
function checkMemberOf(model: Model, validator: NodePath): void {
  const { key, parent, parentPath } = outermost(validator);
  const name = key === 'object' ? keyOf(parent) : undefined;
  if (name === undefined || name === 'isRequired' || name in Function.prototype) return;
  const message = `Property ${name} never defined on a validator. Did you mean isRequired?`;
  report(model, childOf(parentPath as NodePath, 'property'), 'JSC_INEXISTENT_PROPERTY', message);
}

/** What an expression certainly is, if that is known. */
function kindOf({ resolver }: Model, expression: NodePath): string | undefined {
  const path = resolver.definitionOf(expression);
  const name = path ? resolver.calleeName(path) : resolver.externalName(expression);
  if (name?.startsWith('React.PropTypes.')) return 'a function';
  if (!path) return undefined;
  if (path.isFunction() || path.isClass()) return 'a function';
  if (path.isArrayExpression()) return 'an array';
  if (path.isObjectExpression()) return 'an object';
  const literal = literalValue(path);
  return literal === undefined ? undefined : JSON.stringify(literal);
}
