// What a write in place checks beyond `checkWrite`: that it changes nothing that objects share.
import { hasOwn, type Key } from '@keytree/core';
import type { Container } from '../base/read-key';
import { cannotWrite, nameAt } from './check-write';

/** Where a mutation is not possible, the function that makes a copy still works. */
const COPYING_TWIN = { setMutable: 'set', unsetMutable: 'unset' };

export type Mutator = keyof typeof COPYING_TWIN;

/** The error for a mutation that is not possible because of what the first `depth` keys lead to. */
export function cannotMutate(
  caller: Mutator,
  keys: readonly Key[],
  depth: number,
  problem: string,
): TypeError {
  const reason = `${nameAt(keys, depth)} ${problem}. Use ${COPYING_TWIN[caller]}`;
  return new TypeError(cannotWrite(caller, keys, reason));
}

/**
 * Throws if `keys[depth]` leads to a value on a prototype. The result of an inherited getter is
 * allowed.
 */
export function checkNotInherited(
  caller: Mutator,
  parent: object,
  keys: readonly Key[],
  depth: number,
): void {
  const key = keys[depth] as Key;
  if (hasOwn(parent, key)) return;
  const descriptor = descriptorOf(parent, key);
  if (descriptor && !descriptor.get)
    throw cannotMutate(caller, keys, depth + 1, 'belongs to a prototype');
}

/** Throws if the object that is about to change is itself a prototype. */
export function checkNotPrototype(
  caller: Mutator,
  parent: Container,
  keys: readonly Key[],
  depth: number,
): void {
  if (parent.constructor?.prototype === parent)
    throw cannotMutate(caller, keys, depth, 'is a prototype');
}

/** The descriptor of a key, own or inherited. */
export function descriptorOf(node: object | null, key: Key): PropertyDescriptor | undefined {
  if (!node) return undefined;
  return (
    Object.getOwnPropertyDescriptor(node, key) ??
    descriptorOf(Object.getPrototypeOf(node) as object | null, key)
  );
}
