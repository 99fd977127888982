import type { AnyPath } from '@keytree/core';
import type { PathArgument, RootArgument } from '../generic/generic-root';
import type { ValueArgument } from '../generic/set-value';
import { get } from '../read/get';
import { set } from '../write/set';
import { setMutable } from '../write/set-mutable';
import type { BoundGetter, BoundSetter, BoundValue } from './accessor-types';

/**
 * The options of `createSet` and `createDeepSet`.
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
 * `createGet(settings)` returns a function that reads any path of one object.
 *
 * All type parameters are inferred from the arguments, so never pass them; `TShape` only matters
 * inside a generic function.
 *
 * @param root - The object to read from.
 * @returns A function from a path to its value.
 *
 * @example
 * ```ts
 * import { createGet } from '@keytree/access';
 *
 * const read = createGet({ view: { zoom: 2 } });
 * read('view.zoom'); // => 2
 * ```
 */
export function createGet<TRoot, TShape = unknown>(
  root: RootArgument<TRoot, TShape>,
): BoundGetter<TRoot, TShape>;
export function createGet(root: unknown): unknown {
  return (path: AnyPath) => get(root, path);
}

/**
 * `createDeepGet(settings, 'view.zoom')` returns a function that reads the current value at one
 * path of an object.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to read from.
 * @param path - The path to read.
 * @returns A function with no parameters that returns the value.
 *
 * @example
 * ```ts
 * import { createDeepGet } from '@keytree/access';
 *
 * const readZoom = createDeepGet({ view: { zoom: 2 } }, 'view.zoom');
 * readZoom(); // => 2
 * ```
 */
export function createDeepGet<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
): () => BoundValue<TRoot, TPath, TShape, TBranded, TFacts>;
export function createDeepGet(root: unknown, path: AnyPath): unknown {
  return () => get(root, path);
}

/**
 * `createSet(settings)` returns a function that writes to any path of one object. Each call returns
 * a changed copy of that original object, or with `isMutable` changes it in place.
 *
 * All type parameters are inferred from the arguments, so never pass them; `TShape` only matters
 * inside a generic function.
 *
 * @param root - The object to write to.
 * @param options - `{ isMutable: true }` changes `root` in place.
 * @returns A function that takes a path and a value, and returns the changed object.
 *
 * @example
 * ```ts
 * import { createSet } from '@keytree/access';
 *
 * const write = createSet({ view: { zoom: 2 } });
 * write('view.zoom', 3); // => { view: { zoom: 3 } }
 * ```
 */
export function createSet<TRoot, TShape = unknown>(
  root: RootArgument<TRoot, TShape>,
  options?: SetOptions,
): BoundSetter<TRoot, TShape>;
export function createSet(root: unknown, options?: SetOptions): unknown {
  const write = options?.isMutable ? setMutable : set;
  return (path: AnyPath, value: unknown) => write(root, path, value);
}

/**
 * `createDeepSet(settings, 'view.zoom')` returns a function that writes to one path of an object.
 * Each call returns a changed copy, or with `isMutable` changes the object in place.
 *
 * All type parameters are inferred from the arguments, so never pass them; the last three only
 * matter inside a generic function.
 *
 * @param root - The object to write to.
 * @param path - The path to write.
 * @param options - `{ isMutable: true }` changes `root` in place.
 * @returns A function that takes a value, and returns the changed object.
 *
 * @example
 * ```ts
 * import { createDeepSet } from '@keytree/access';
 *
 * const withZoom = createDeepSet({ view: { zoom: 2 } }, 'view.zoom');
 * withZoom(3); // => { view: { zoom: 3 } }
 * ```
 */
export function createDeepSet<
  TRoot,
  const TPath extends AnyPath,
  TShape = unknown,
  TBranded extends string = string,
  TFacts = unknown,
>(
  root: RootArgument<TRoot, TShape>,
  path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
  options?: SetOptions,
): (value: ValueArgument<TRoot, TPath, TShape, TBranded, TFacts>) => TRoot;
export function createDeepSet(root: unknown, path: AnyPath, options?: SetOptions): unknown {
  const write = createSet(root, options);
  return (value: unknown) => write(path, value);
}
