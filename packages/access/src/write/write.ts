import { isIndex, type Key } from '@keytree/core';
import { checkWrite } from './check-write';
import { copyWith } from './copy';
import { hasOwn, readKey } from '../read/read-key';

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

  const parent = node ?? (typeof key === 'number' && isIndex(key) ? [] : {});
  checkWrite(caller, parent, keys, depth);
  const before = readKey(parent, key);
  const after = write(caller, before, keys, depth + 1, value);
  // A key that holds `undefined` is not the same as no key.
  const isUnchanged = Object.is(before, after) && (before !== undefined || hasOwn(parent, key));
  return isUnchanged ? node : copyWith(parent, key, after);
}
