import type { AnyPath, Key, ValidPath } from '@keytree/core';
import { cannotWrite, checkWrite, nameAt } from './check-write';
import { keysOf } from './keys-of';
import { readKey, type Container } from './read-key';
import type { SetValue } from './value-types';
import { write } from './write';

const caller = 'setMutable';

/**
 * Writes a value at a path in place, by the rules of `set`, and returns `root`.
 * A call that throws has changed nothing.
 *
 * @throws What `set` throws, and a `TypeError` for a frozen object, a read-only key, the empty
 * path, or a write that would change a prototype.
 *
 * @example
 * ```ts
 * import { setMutable } from '@keytree/access';
 *
 * const settings: { theme?: { dark: boolean } } = {};
 * setMutable(settings, 'theme.dark', true);
 * settings; // => { theme: { dark: true } }
 * ```
 */
export function setMutable<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
  value: SetValue<TRoot, TPath>,
): TRoot;
export function setMutable(root: unknown, path: AnyPath, value: unknown): unknown {
  const keys = keysOf(caller, path);
  let parent = root;
  for (let depth = 0; depth < keys.length; depth++) {
    checkWrite(caller, parent, keys, depth);
    const key = keys[depth] as Key;
    const child = readKey(parent, key);
    if (child == null || depth === keys.length - 1) {
      // Missing parents are built apart and attached at once, so one assignment is the only change.
      assign(parent, keys, depth, write(caller, child, keys, depth + 1, value));
      return root;
    }
    if (!Object.hasOwn(parent, key) && isStoredOnPrototype(parent, key)) {
      throw new TypeError(
        cannotWrite(caller, keys, `${nameAt(keys, depth + 1)} belongs to a prototype. Use set`),
      );
    }
    parent = child;
  }
  throw new TypeError(`${caller}: cannot replace the root. Pass a path of at least one key.`);
}

function assign(parent: Container, keys: readonly Key[], depth: number, value: unknown): void {
  if (parent.constructor?.prototype === parent) {
    throw new TypeError(
      cannotWrite(caller, keys, `${nameAt(keys, depth)} is a prototype. Use set`),
    );
  }
  // An assignment would fail silently once a bundler has dropped strict mode.
  if (!Reflect.set(parent, keys[depth] as Key, value)) {
    throw new TypeError(
      cannotWrite(caller, keys, `${nameAt(keys, depth + 1)} is frozen or read-only. Use set`),
    );
  }
}

/** Tells an inherited value, which every instance shares, from one that a getter works out. */
function isStoredOnPrototype(node: object, key: Key): boolean {
  const prototype = Object.getPrototypeOf(node) as object | null;
  if (!prototype) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor ? !descriptor.get : isStoredOnPrototype(prototype, key);
}
