import type { AnyPath, PathValue, ValidPath } from '@keytree/core';
import { get } from '../read/get';
import { set } from '../write/set';
import { setMutable } from '../write/set-mutable';
import type { SetValue } from '../write/set-value';

/**
 * `get`, bound to a `TRoot`.
 *
 * @example
 * ```ts
 * import { createGet, type Getter } from '@keytree/access';
 *
 * const read: Getter<{ zoom: number }> = createGet({ zoom: 2 });
 * read('zoom'); // => 2
 * ```
 */
export type Getter<TRoot> = <const TPath extends AnyPath>(
  path: ValidPath<TRoot, TPath>,
) => PathValue<TRoot, TPath>;

/**
 * `set` or `setMutable`, bound to a `TRoot`.
 *
 * @example
 * ```ts
 * import { createSet, type Setter } from '@keytree/access';
 *
 * const write: Setter<{ zoom: number }> = createSet({ zoom: 2 });
 * write('zoom', 3); // => { zoom: 3 }
 * ```
 */
export type Setter<TRoot> = <const TPath extends AnyPath>(
  path: ValidPath<TRoot, TPath>,
  value: SetValue<TRoot, TPath>,
) => TRoot;

/**
 * How a bound setter writes.
 *
 * @example
 * ```ts
 * import { createSet, type SetOptions } from '@keytree/access';
 *
 * const inPlace: SetOptions = { isMutable: true };
 * const view = { zoom: 1 };
 * createSet(view, inPlace)('zoom', 2);
 * view.zoom; // => 2
 * ```
 */
export interface SetOptions {
  /** Whether to change the bound object. By default each call returns a changed copy of it. */
  readonly isMutable?: boolean | undefined;
}

/**
 * Binds `get` to an object.
 *
 * @example
 * ```ts
 * import { createGet } from '@keytree/access';
 *
 * const read = createGet({ view: { zoom: 2 } });
 * read('view.zoom'); // => 2
 * ```
 */
export function createGet<TRoot>(root: TRoot): Getter<TRoot> {
  return (path) => get(root, path);
}

/**
 * Binds `get` to an object and a path. Each call reads the value afresh.
 *
 * @example
 * ```ts
 * import { createDeepGet } from '@keytree/access';
 *
 * const readZoom = createDeepGet({ view: { zoom: 2 } }, 'view.zoom');
 * readZoom(); // => 2
 * ```
 */
export function createDeepGet<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
): () => PathValue<TRoot, TPath> {
  return () => get(root, path);
}

/**
 * Binds `set` to an object, or `setMutable` under `isMutable`.
 * Each copy is made from the bound object, not from the copy before it.
 *
 * @example
 * ```ts
 * import { createSet } from '@keytree/access';
 *
 * const write = createSet({ view: { zoom: 2 } });
 * write('view.zoom', 3); // => { view: { zoom: 3 } }
 * ```
 */
export function createSet<TRoot>(root: TRoot, options?: SetOptions): Setter<TRoot> {
  const write = options?.isMutable ? setMutable : set;
  return (path, value) => write(root, path, value);
}

/**
 * Binds `set` to an object and a path, or `setMutable` under `isMutable`.
 *
 * @example
 * ```ts
 * import { createDeepSet } from '@keytree/access';
 *
 * const withZoom = createDeepSet({ view: { zoom: 2 } }, 'view.zoom');
 * withZoom(3); // => { view: { zoom: 3 } }
 * ```
 */
export function createDeepSet<TRoot, const TPath extends AnyPath>(
  root: TRoot,
  path: ValidPath<TRoot, TPath>,
  options?: SetOptions,
): (value: SetValue<TRoot, TPath>) => TRoot {
  const write = createSet(root, options);
  return (value) => write(path, value);
}
