// A removal that quietly does nothing can give away a secret, so each of these cases throws.
import { hasOwn, type Key } from '@keytree/core';
import { hasOwnKey } from '../read/has-key';
import { readKey, type Container } from '../read/read-key';
import { checkNotRoot, checkParent, nameAt } from './check-write';

/** Throws for more paths than the function takes. What `reduce` or `forEach` adds is not all paths. */
export function checkNoMorePaths(caller: string, surplus: readonly unknown[]): void {
  const given = surplus.filter((value) => value != null);
  if (
    given.length > 0 &&
    given.every((value) => typeof value === 'string' || Array.isArray(value))
  ) {
    throw new TypeError(`${caller}: too many arguments. Pass all the paths to omit, in one array.`);
  }
}

/** The error for a removal that would leave the value in place, because `keys[depth]` is inherited. */
export function inheritedKey(caller: string, keys: readonly Key[], depth: number): TypeError {
  const path = nameAt(keys, depth + 1);
  return new TypeError(
    `${caller}: ${path} is inherited, so the value would stay. Use pick, or pass a plain object.`,
  );
}

/**
 * Whether the JSON of `node` would not show `child` at an inherited key. So it is with a Mongoose or
 * Sequelize document, whose getters and `toJSON` both read from data that it keeps elsewhere.
 */
export function jsonIgnores(node: Container, key: Key, child: unknown): boolean {
  if (hasOwn(node, key) || typeof (node as { toJSON?: unknown }).toJSON !== 'function')
    return false;
  try {
    const trial = Object.create(node, { [key]: { value: child } }) as { toJSON: () => unknown };
    return (readKey(trial.toJSON(), key) ?? child) !== child;
  } catch {
    // It reads `#private` fields, which no other object has.
    return true;
  }
}

/** The object that holds each key of a path, from the root down, or none if there is nothing to remove. */
export function parentsOf(caller: string, root: unknown, keys: readonly Key[]): Container[] {
  checkNotRoot(caller, keys, 'remove');
  const last = keys.length - 1;
  const parents = [root];
  for (const key of keys.slice(0, last)) parents.push(readKey(parents[parents.length - 1], key));

  const [parent, key] = [parents[last], keys[last] as Key];
  if (!hasOwnKey(parent, key)) {
    if (readKey(parent, key) === undefined) return [];
    throw inheritedKey(caller, keys, last);
  }
  parents.forEach((node, depth) => checkParent(caller, node, keys, depth));
  return parents as Container[];
}
