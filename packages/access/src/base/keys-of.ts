import {
  isKey,
  MAX_DEPTH,
  overLimit,
  parsePath,
  quotePath,
  type AnyPath,
  type Key,
} from '@keytree/core';
import { cachedKeys, offerToCache } from './path-cache';

/** The checked keys of a path. They may be shared with other calls: never hand them to a user. */
export function keysOf(caller: string, path: AnyPath): readonly Key[] {
  return cachedKeys(path) ?? uncachedKeys(caller, path);
}

/** The checked keys of a path that `cachedKeys` did not find. */
export function uncachedKeys(caller: string, path: AnyPath): readonly Key[] {
  const isString = typeof path === 'string';
  if (!isString && !isKeyList(path)) {
    throw new TypeError(`${caller}: a path must be a string, or an array of strings and numbers.`);
  }
  const keys = isString ? parsePath(path) : path;
  if (keys.length > MAX_DEPTH) {
    throw overLimit(caller, quotePath(path), `${MAX_DEPTH} levels`, 'Split the path');
  }
  if (isString) offerToCache(path, keys);
  return keys;
}

function isKeyList(path: unknown): boolean {
  if (!Array.isArray(path)) return false;
  // Unlike `every`, a loop sees the holes of an array. With an index it is faster than `for…of`.
  for (let depth = 0; depth < path.length; depth++) if (!isKey(path[depth])) return false;
  return true;
}
