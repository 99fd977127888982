import { isIndex, isPlainObject, quotePath, typeName, type Key } from '@keytree/core';
import { isContainer, type Container } from '../base/read-key';

/**
 * How far past its end an array may be written. A huge index would slow every later loop over it.
 */
export const MAX_GAP = 10_000;

/** The message of a write that is not possible. */
export function cannotWrite(caller: string, keys: readonly Key[], reason: string): string {
  return `${caller}: cannot write ${quotePath(keys)}: ${reason}.`;
}

/**
 * Whether a value has the prototype of an object literal, as most parents do. It then takes any key
 * but `__proto__`, and inherits nothing but functions.
 */
export function isLiteral(value: unknown): value is Container {
  return value != null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Throws unless `keys[depth]` may be written in `parent`, to which the keys before it lead. */
export function checkWrite(
  caller: string,
  parent: unknown,
  keys: readonly Key[],
  depth: number,
): asserts parent is Container {
  if (keys[depth] === '__proto__') {
    throw new TypeError(cannotWrite(caller, keys, '"__proto__" is unsafe. Use another key'));
  }
  checkParent(caller, parent, keys, depth);
}

/** `checkWrite` for a key that was found in `parent`, where even `__proto__` is data. */
export function checkParent(
  caller: string,
  parent: unknown,
  keys: readonly Key[],
  depth: number,
): asserts parent is Container {
  const key = keys[depth] as Key;
  if (Array.isArray(parent)) {
    if (!isIndex(key)) {
      throw new TypeError(
        cannotWrite(caller, keys, `${nameAt(keys, depth)} is an array. Use an index`),
      );
    }
    if (+key > parent.length + MAX_GAP) {
      throw new RangeError(
        cannotWrite(caller, keys, `${key} is over ${MAX_GAP} past the array's end. Use an object`),
      );
    }
  } else if (!isPlainObject(parent) && typeName(parent) !== 'Object') {
    const advice =
      isContainer(parent) ?
        'Use its own properties or methods'
      : `Put an ${typeof key === 'number' ? 'array' : 'object'} there first`;
    throw new TypeError(
      cannotWrite(caller, keys, `${nameAt(keys, depth)} is of type ${typeName(parent)}. ${advice}`),
    );
  }
}

export function nameAt(keys: readonly Key[], depth: number): string {
  return depth > 0 ? quotePath(keys.slice(0, depth)) : 'the root';
}
