import { escapeKey, isPlainObject, type WalkOptions } from '@keytree/core';
import { typeName } from '../type-name';

/** How enums and listings walk: only plain objects are branches, and every path reads back. */
export function enumWalk(caller: string): WalkOptions {
  return { caller, isBranch: isPlainObject, spellKey: escapeKey };
}

/** Throws unless the root's keys are its contents, as those of a map or a date are not. */
export function assertRoot(caller: string, root: unknown): asserts root is object {
  const type = typeName(root);
  if (type !== 'Object' && type !== 'Array' && !isPlainObject(root)) {
    throw new TypeError(`${caller}: the root is of type ${type}. Pass an object.`);
  }
}

/** The root is a branch whatever its class. */
export function toRootBranch(caller: string, root: unknown): object {
  assertRoot(caller, root);
  return isPlainObject(root) ? root : { ...root };
}
