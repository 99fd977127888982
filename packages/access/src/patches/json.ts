// What JSON makes of a value.
import { isObject, MAX_DEPTH } from '@keytree/core';
import { childKeys, isBranch } from '../base/branch';
import type { Container } from '../base/read-key';

/** What the `toJSON` of a leaf gives, such as that of a date or an ObjectId. Any other value stays. */
export function jsonOf(value: unknown): unknown {
  if (!isObject(value) || isBranch(value)) return value;
  const leaf = value as { toJSON?: unknown };
  return typeof leaf.toJSON === 'function' ? leaf.toJSON() : value;
}

/** A smaller object is measured again more quickly than it is remembered. */
const WORTH_REMEMBERING = 1000;

/**
 * Roughly the length of a value's JSON. It takes any value, and never throws. What closes a cycle, lies
 * too deep or cannot be read counts as nothing.
 */
export function jsonSize(value: unknown, sizes = new Map<unknown, number>(), depth = 0): number {
  if (!isObject(value)) return String(value).length + 2;
  const known = sizes.get(value);
  if (known !== undefined || depth > MAX_DEPTH) return known ?? 0;

  let size = 2;
  try {
    const json = jsonOf(value);
    if (!isObject(json)) return jsonSize(json);
    sizes.set(value, 0);
    for (const key of childKeys(json)) {
      const name = typeof key === 'string' ? key.length + 2 : 0;
      size += name + jsonSize((json as Container)[key], sizes, depth + 1);
    }
  } catch {
    // A `toJSON` or a getter has thrown. The patch did not ask for its result, and so goes on.
  }
  if (size > WORTH_REMEMBERING) sizes.set(value, size);
  else sizes.delete(value);
  return size;
}
