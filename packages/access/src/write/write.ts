import { hasOwn, isIndex, isObject, type Key } from '@keytree/core';
import { copyFields, setInCopy, shallowCopy } from '../base/copy';
import { readKey, type Container } from '../base/read-key';
import { checkWrite, isLiteral } from './check-write';

/**
 * What `node` becomes when `value` is written at the keys from `depth` on: a copy, or `node` itself
 * if nothing changes. A function is an updater. Nothing that exists is changed.
 */
export function write(
  caller: string,
  node: unknown,
  keys: readonly Key[],
  depth: number,
  value: unknown,
): unknown {
  const key = keys[depth];
  if (key === undefined) return typeof value === 'function' ? value(node) : value;

  const parent = (node ?? (typeof key === 'number' && isIndex(key) ? [] : {})) as Container;
  // The fast route: `getPrototypeOf` is slow, and an object literal needs only this one call of it.
  const isCommon =
    key !== '__proto__' && isObject(parent) && !Array.isArray(parent) && isLiteral(parent);
  if (!isCommon) checkWrite(caller, parent, keys, depth);
  const before = readKey(parent, key);
  const after = write(caller, before, keys, depth + 1, value);
  // A key that holds `undefined` is not the same as no key.
  if (Object.is(before, after) && (before !== undefined || hasOwn(parent, key))) return node;

  const copy = isCommon ? copyFields(parent, key) : shallowCopy(parent, key);
  setInCopy(copy, key, after);
  return copy;
}
