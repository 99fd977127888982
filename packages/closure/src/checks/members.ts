import type { NodePath } from '@babel/traverse';
import { LIFECYCLE, type Member } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, typeOfTag } from '../program/jsdoc';
import { returnedBy } from '../program/syntax';
import { check, restoreKey } from './emit';

/** Checks the members that React gives a meaning to. The compiler sees no override in a literal. */
export function checkReactMembers(model: Model): void {
  for (const { members, statics, spec, label } of model.components) {
    for (const member of spec ? members.values() : []) {
      if (LIFECYCLE.test(member.name)) checkValue(model, member, '!Function', label);
    }
    const displayName = statics.get('displayName');
    if (displayName) checkValue(model, displayName, '(string|undefined)', label);
    const decider = members.get('shouldComponentUpdate');
    const subject = `The result of shouldComponentUpdate of ${label}`;
    if (decider) checkResults(model, decider, 'boolean', subject);
  }
}

function checkValue(
  model: Model,
  { name, path, value }: Member,
  type: string,
  label: string,
): void {
  const isMethod = value === path || (value?.isFunction() && type === '!Function');
  if (!value || isMethod) return;
  const subject = `"${name}" of ${label}`;
  check(model, { origin: path, range: rangeOf(value.node), type, subject });
  restoreKey(path, name);
}

/** Checks what a method returns, unless it declares that itself. */
export function checkResults(model: Model, method: Member, type: string, subject: string): void {
  const { value, docTarget } = method;
  if (!value || !isPlainFunction(value)) return;
  if (typeOfTag(docOf(docTarget), 'return', 'returns', 'type') !== undefined) return;
  for (const result of returnedBy(value)) {
    check(model, { origin: result, range: rangeOf(result.node), type, subject });
  }
}

function isPlainFunction(path: NodePath): boolean {
  return path.isFunction() && !path.node.async && !path.node.generator;
}
