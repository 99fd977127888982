import { hasOwn, isPlainObject, setOwn, textCheck, visitLeaves } from '@keytree/core';
import { exactKey, exactPath } from '../base/exact-path';
import { toRootTree } from '../base/root';
import type { Flattened } from './flattened';

const caller = 'flatten';

/**
 * Flattens nested objects and arrays into one object that maps the path of every leaf to its value.
 * It enters plain objects and arrays, and keeps an empty one as a leaf, so that `unflatten` gives
 * the tree back.
 *
 * @param root - An object or an array.
 * @returns A flat object, with the paths in key order.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels,
 * 5,000,000 values or 200,000,000 characters in all, and for over 500 very long paths of one length.
 *
 * @example
 * ```ts
 * import { flatten } from '@keytree/access';
 *
 * flatten({ rows: [{ id: 7 }], tags: [] }); // => { 'rows[0].id': 7, tags: [] }
 * ```
 */
export function flatten<TRoot extends object>(root: TRoot): Flattened<TRoot>;
export function flatten(root: object): object {
  const tree = toRootTree(caller, root);
  const flat = {};
  if (!hasChildren(tree)) return flat;
  // The walker writes an empty key as nothing, which is wrong before an index. Few trees have one,
  // so the walker's paths are taken as they are until one is seen.
  let hasEmptyKey = false;
  const formatKey = (key: string): string => {
    if (key === '') hasEmptyKey = true;
    return exactKey(key);
  };
  const checked = textCheck(caller);
  visitLeaves(tree, { caller, isBranch: hasChildren, spellKey: formatKey }, (value, path, keys) =>
    setOwn(flat, checked(hasEmptyKey && keys.includes('') ? exactPath(keys) : path), value),
  );
  return flat;
}

function hasChildren(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (!isPlainObject(value)) return false;
  for (const key in value) if (hasOwn(value, key)) return true;
  return false;
}
