import { escapeKey, MAX_DEPTH, overLimit, quotePath } from '@keytree/core';
import type { PathTree } from './path-tree';

/**
 * Generates typed paths from the type that you pass as `TRoot`, with no sample object. It covers
 * optional fields, arrays and recursive types. Calling a key ends the path, so no key is reserved:
 * `name`, `length` and `then` are like any other.
 *
 * @returns An object with the keys of `TRoot` at every depth. Call a key to get its path.
 * @throws `TypeError` if the root itself is called; `RangeError` for a path of more than 500 keys.
 *
 * @example
 * ```ts
 * import { pathsOf } from '@keytree/access';
 *
 * type Order = { note?: string; items: { name: string }[] };
 * const order = pathsOf<Order>();
 * order.note(); // => 'note'
 * order.items[2].name(); // => 'items.2.name'
 * ```
 */
export function pathsOf<TRoot>(): PathTree<TRoot>;
export function pathsOf(): unknown {
  return pathNode('', 0);
}

function pathNode(path: string, depth: number): unknown {
  if (depth > MAX_DEPTH) {
    throw overLimit('pathsOf', quotePath(path), `${MAX_DEPTH} levels`, 'Split the path');
  }
  const finish = (): string => {
    if (depth === 0) throw new TypeError('pathsOf: the root has no path. Call one of its keys.');
    return path;
  };
  return new Proxy(finish, {
    get(_, key) {
      if (typeof key === 'string')
        return pathNode(depth > 0 ? `${path}.${escapeKey(key)}` : escapeKey(key), depth + 1);
      // Without this, a forgotten call in a template would find the key `toString`, and add it to the path.
      return key === Symbol.toPrimitive ? finish : undefined;
    },
  });
}
