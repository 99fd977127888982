// The six operations of a JSON Patch.
import { startsWithPattern } from '@keytree/core';
import { isBranch } from '../base/branch';
import type { Pattern } from '../patterns/pattern';
import { checkAllowed, checkShift, indexAt } from './allow';
import { admit, admitMoved, copier } from './budget';
import { add, read, remove, replace, type Draft } from './draft';
import { isEqual } from './is-equal';
import { readOperation, type Operation } from './operation';
import type { Keys } from './pointer';
import { CONFLICT, MALFORMED, patchError } from './progress';

/** Applies a draft's patch and returns the new root. If given, `testable` is what a `test` may read. */
export function perform(draft: Draft, allowed: Pattern[], testable?: Pattern[]): unknown {
  const { patch } = draft;
  if (!Array.isArray(patch)) throw patchError(draft, MALFORMED, 'pass the operations in an array');
  const copy = copier(draft);

  for (let position = 0; position < patch.length; position++) {
    draft.position = position;
    const operation = readOperation(draft, patch[position]);
    if (operation.op === 'test' && testable)
      checkAllowed(draft, testable, operation.path, 'allowTests');
    else checkAllowed(draft, allowed, operation.path);
    if (operation.op === 'move' || operation.op === 'copy')
      checkAllowed(draft, allowed, operation.from);
    performOne(draft, operation, allowed, copy);
  }
  if (draft.moved.size > 0) admitMoved(draft, draft.root, []);
  return draft.root;
}

function performOne(
  draft: Draft,
  operation: Operation,
  allowed: Pattern[],
  copy: (value: unknown) => unknown,
): void {
  const { op, path } = operation;
  if (op === 'move') return move(draft, allowed, operation.from, path);
  if (op === 'remove') {
    checkShift(draft, allowed, path, lastIndex);
    return remove(draft, path);
  }

  const value = op === 'copy' ? read(draft, operation.from) : operation.value;
  admit(draft, path, value);
  if (op === 'replace') return replace(draft, path, value);
  if (op === 'test') {
    // Only an array's item can be `undefined` here, which JSON writes as `null`.
    if (isEqual(read(draft, path) ?? null, value)) return;
    throw patchError(draft, CONFLICT, 'the test failed. Make the patch from the current data');
  }
  checkShift(draft, allowed, path, newLastIndex);
  add(draft, path, op === 'copy' ? copy(value) : value);
}

const lastIndex = (length: number): number => length - 1;
const newLastIndex = (length: number): number => length;

function move(draft: Draft, allowed: Pattern[], from: Keys, to: Keys): void {
  const value = read(draft, from);
  if (from.length === to.length && startsWithPattern(to, from)) return;
  // A move down can make a value too deep. From then on, any value may be a part of such a one.
  if (isBranch(value) && (to.length > from.length || draft.moved.size > 0))
    draft.moved.set(value, draft.position);

  // Within one array, only the items between the two places are shifted.
  const isWithin = from.length === to.length && startsWithPattern(to, from.slice(0, -1));
  checkShift(draft, allowed, from, isWithin ? (length) => indexAt(to, length - 1) : lastIndex);
  remove(draft, from);
  if (!isWithin) checkShift(draft, allowed, to, newLastIndex);
  add(draft, to, value);
}
