// What a function takes as its root, and what it cannot do with the root itself.
import { hasDataKeys, isPlainObject, typeName } from '@keytree/core';

/** Throws unless the root's keys are its contents, as those of a map or a date are not. */
export function assertRoot(caller: string, root: unknown): asserts root is object {
  if (!hasDataKeys(root)) {
    throw new TypeError(`${caller}: the root is of type ${typeName(root)}. Pass an object.`);
  }
}

/** The root as a plain object, whatever its class. */
export function toRootBranch(caller: string, root: unknown): object {
  assertRoot(caller, root);
  return isPlainObject(root) ? root : { ...root };
}

/** The same, but an array stays an array. */
export function toRootTree(caller: string, root: unknown): object {
  return Array.isArray(root) ? root : toRootBranch(caller, root);
}

/** Throws for the path `[]`, in a function that can do nothing with the root itself. */
export function checkNotRoot(caller: string, keys: readonly unknown[], verb: string): void {
  if (keys.length === 0) {
    throw new TypeError(`${caller}: cannot ${verb} the root. Pass a path of at least one key.`);
  }
}
