import type { AnyPath, Key, ValidPath } from '@keytree/core';
import { keysOf } from '../paths/keys-of';
import { hasOwn, isContainer, readKey } from './read-key';

/**
 * Tells whether the last key of a path exists, even if it holds `undefined`.
 * It sees the keys that `get` sees.
 *
 * @example
 * ```ts
 * import { has } from '@keytree/access';
 *
 * const scores: Record<string, number | undefined> = { red: undefined };
 * has(scores, 'red'); // => true
 * has(scores, 'toString'); // => false
 * ```
 */
export function has<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
): boolean;
export function has(root: unknown, path: AnyPath): boolean {
  const keys = keysOf('has', path);
  const lastKey = keys[keys.length - 1];
  return lastKey === undefined || hasKey(keys.slice(0, -1).reduce(readKey, root), lastKey);
}

function hasKey(node: unknown, key: Key): boolean {
  if (!isContainer(node)) return false;
  if (hasOwn(node, key)) return true;
  return key in node && key !== '__proto__' && typeof node[key] !== 'function';
}
