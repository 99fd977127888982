import type { NodePath } from '@babel/traverse';
import { LIFECYCLE, type Member } from '../model/component';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { docOf, typeOfTag } from '../program/jsdoc';
import { childOf } from '../program/paths';
import { nodesOf } from '../program/source-file';
import { keyOf, returnedBy } from '../program/syntax';
import { check, restoreKey } from './emit';

/** Checks the members that React gives a meaning to. The compiler sees no override in a literal. */
export function checkReactMembers(model: Model): void {
  for (const { members, statics, self, label } of model.components) {
    const assigned = self.keys.flatMap(({ name, value }) => assignedAt(value, name));
    for (const member of [...members.values(), ...assigned]) {
      if (LIFECYCLE.test(member.name)) checkLifecycle(model, member, label);
    }
    const displayName = statics.get('displayName');
    if (displayName) checkValue(model, displayName, '(string|undefined)', label);
    const decider = members.get('shouldComponentUpdate');
    const subject = `The result of shouldComponentUpdate of ${label}`;
    if (decider) checkResults(model, decider, 'boolean', subject);
  }
  for (const target of nodesOf(model.files, 'MemberExpression')) {
    const name = keyOf(target.node) ?? '';
    if (keyOf(target.node.object) !== 'prototype' || !LIFECYCLE.test(name)) continue;
    const owner = model.componentAt(childOf(target, 'object.object'));
    if (!owner || owner.kind === 'function') continue;
    for (const member of assignedAt(target, name)) checkLifecycle(model, member, owner.label);
  }
}

type Written = Omit<Member, 'docTarget'>;

function assignedAt(target: NodePath, name: string): Written[] {
  const path = target.parentPath;
  const isSet = target.key === 'left' && path?.isAssignmentExpression();
  return isSet ? [{ name, path, value: childOf(path, 'right') }] : [];
}

/** React skips a lifecycle method that is missing, as in `DEBUG && logUpdate`, but needs `render`. */
function checkLifecycle(model: Model, member: Written, label: string): void {
  const { name, value } = member;
  if (!value || value.isFunction()) return;
  if (name === 'render') return checkValue(model, member, '!Function', label);
  const method = value.isLogicalExpression({ operator: '&&' }) ? childOf(value, 'right') : value;
  checkValue(model, { ...member, value: method }, '(!Function|null|undefined)', label);
}

function checkValue(
  model: Model,
  { name, path, value }: Written,
  type: string,
  label: string,
): void {
  if (!value || value === path) return;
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
