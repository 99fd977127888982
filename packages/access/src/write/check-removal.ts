// A removal that silently does nothing can leak a secret. That would happen with a Mongoose or
// Sequelize document, whose inherited getters and `toJSON` both read from data that it keeps
// elsewhere.
import { hasOwn, type Key } from '@keytree/core';
import { isContainer, readKey, type Container } from '../base/read-key';
import { nameAt } from './check-write';

/**
 * Throws if `keys[depth]` is inherited, and the JSON of `node` would still have what was removed there.
 * The key's value goes from `before` to `after`, which is `undefined` if the key itself is to go.
 */
export function checkJsonFollows(
  caller: string,
  node: Container,
  keys: readonly Key[],
  depth: number,
  before: unknown,
  after: unknown,
): void {
  if (stillHas(inheritedJson(node, keys[depth] as Key, after), before, after)) {
    const path = nameAt(keys, depth + 1);
    throw new TypeError(
      `${caller}: ${path} is inherited, so the value would stay. Use pick, or pass a plain object.`,
    );
  }
}

/** What `toJSON` gives for an inherited key, if it does. `shadow` is tried as the key's own value. */
export function inheritedJson(node: Container, key: Key, shadow?: unknown): unknown {
  if (hasOwn(node, key) || typeof node['toJSON'] !== 'function') return undefined;
  try {
    const source =
      shadow === undefined ? node : (
        Object.create(node, { [key]: { value: shadow, enumerable: true } })
      );
    return readKey(source.toJSON(), key);
  } catch {
    // Only the node itself has the `#private` fields that `toJSON` may read.
    return shadow === undefined ? undefined : inheritedJson(node, key);
  }
}

/** Whether `json` has something that `before` had and `after` has lost. It follows only what differs. */
function stillHas(json: unknown, before: unknown, after: unknown): boolean {
  if (json === undefined || Object.is(before, after)) return false;
  if (after === undefined) return true;
  if (!isContainer(before) || !isContainer(after)) return false;
  // Once an array has closed a gap, its indexes no longer name the same items.
  if (Array.isArray(before) && after['length'] !== before.length)
    return readKey(json, 'length') === before.length;
  return Object.keys({ ...before, ...after }).some((key) =>
    stillHas(readKey(json, key), readKey(before, key), readKey(after, key)),
  );
}
