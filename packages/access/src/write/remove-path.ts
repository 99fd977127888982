// The steps that `unset` and `unsetMutable` share.
import type { Key } from '@keytree/core';
import { setInCopy, shallowCopy, spliceCopy } from '../base/copy';
import { hasKey, hasOwnKey } from '../base/has-key';
import { readKey, type Container } from '../base/read-key';
import { checkNotRoot } from '../base/root';
import { checkJsonFollows } from './check-removal';
import { checkParent } from './check-write';

/** The object that holds each key of a path, from the root down, or none if there is nothing to remove. */
export function parentsOf(caller: string, root: unknown, keys: readonly Key[]): Container[] {
  checkNotRoot(caller, keys, 'remove');
  const last = keys.length - 1;
  const parents = [root];
  for (const key of keys.slice(0, last)) parents.push(readKey(parents[parents.length - 1], key));

  const [parent, key] = [parents[last], keys[last] as Key];
  if (!hasOwnKey(parent, key)) {
    if (hasKey(parent, key)) checkJsonFollows(caller, parent, keys, last, parent[key], undefined);
    return [];
  }
  parents.forEach((node, depth) => checkParent(caller, node, keys, depth));
  return parents as Container[];
}

/** A copy of the first of the `parents`, without the last key. */
export function copyWithout(caller: string, parents: Container[], keys: readonly Key[]): unknown {
  return parents.reduceRight((child: unknown, parent, depth) => {
    const key = keys[depth] as Key;
    checkJsonFollows(caller, parent, keys, depth, parents[depth + 1], child);
    const copy = shallowCopy(parent, key);
    if (depth < keys.length - 1) setInCopy(copy, key, child);
    else if (Array.isArray(copy)) spliceCopy(copy, +key, 1);
    else Reflect.deleteProperty(copy, key);
    return copy;
  }, undefined);
}
