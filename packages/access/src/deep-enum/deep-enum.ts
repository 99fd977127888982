import { mapLeaves, type TextOr } from '@keytree/core';
import { toRootBranch } from '../base/root';
import type { RootArgument } from '../generic/generic-root';
import type { BoundGetter, BoundSetter } from './accessor-types';
import { createGet, createSet } from './bind';
import type { DeepEnum } from './enum-types';
import { enumWalk } from './enum-walk';

/** A call that names only the sample's type infers no postfix, and may still pass the empty one. */
type EmptyByDefault<TPostfix> = undefined extends TPostfix ? '' : never;

/**
 * Builds a deep enum: a deep-frozen object in the shape of a sample, in which each leaf is its own
 * path. Below the root only plain objects are branches. Keys are escaped, so with no postfix every
 * leaf reads back through `get`.
 *
 * @param sample - An object with the keys that you want paths for. Its values are not kept.
 * @param postfix - Text to put after every path.
 * @returns An object of the same shape, in which each leaf is its own path.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { createDeepEnumInterface, get } from '@keytree/access';
 *
 * const form = { buyer: { city: 'Oslo' }, tags: ['gift'] };
 * const Field = createDeepEnumInterface(form);
 * Field; // => { buyer: { city: 'buyer.city' }, tags: 'tags' }
 * get(form, Field.buyer.city); // => 'Oslo'
 * ```
 */
export function createDeepEnumInterface<
  TSample extends object,
  TPostfix extends string | undefined = undefined,
>(
  sample: TSample,
  postfix?: TPostfix | EmptyByDefault<TPostfix>,
): DeepEnum<TSample, TextOr<TPostfix, ''>>;
export function createDeepEnumInterface(sample: object, postfix = ''): unknown {
  const caller = 'createDeepEnumInterface';
  if (typeof postfix !== 'string') throw new TypeError(`${caller}: the postfix must be a string.`);
  const options = { ...enumWalk(caller), leave: Object.freeze };
  return mapLeaves(toRootBranch(caller, sample), options, (_, path) => path + postfix);
}

/**
 * `createDeepEnumWithGet(settings)` returns an enum of an object's paths, and a function that reads
 * them.
 *
 * All type parameters are inferred from the arguments, so never pass them; `TShape` only matters
 * inside a generic function.
 *
 * @param root - The object to list the paths of, and to read from.
 * @returns `[enum, get]`.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { createDeepEnumWithGet } from '@keytree/access';
 *
 * const [Setting, read] = createDeepEnumWithGet({ view: { zoom: 2 } });
 * read(Setting.view.zoom); // => 2
 * ```
 */
export function createDeepEnumWithGet<TRoot extends object, TShape = unknown>(
  root: RootArgument<TRoot, TShape>,
): [DeepEnum<TRoot>, BoundGetter<TRoot, TShape>];
export function createDeepEnumWithGet(root: object): unknown[] {
  return [createDeepEnumInterface(root), createGet(root)];
}

/**
 * `createDeepEnumFullMutable(settings)` returns an enum of an object's paths, and functions that
 * read them and write to them in place.
 *
 * All type parameters are inferred from the arguments, so never pass them; `TShape` only matters
 * inside a generic function.
 *
 * @param root - The object to list the paths of, to read from and to change in place.
 * @returns `[enum, get, set]`.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { createDeepEnumFullMutable } from '@keytree/access';
 *
 * const [Setting, read, write] = createDeepEnumFullMutable({ view: { zoom: 2 } });
 * write(Setting.view.zoom, 3);
 * read(Setting.view.zoom); // => 3
 * ```
 */
export function createDeepEnumFullMutable<TRoot extends object, TShape = unknown>(
  root: RootArgument<TRoot, TShape>,
): [DeepEnum<TRoot>, BoundGetter<TRoot, TShape>, BoundSetter<TRoot, TShape>];
export function createDeepEnumFullMutable(root: object): unknown[] {
  return [...createDeepEnumWithGet(root), createSet(root, { isMutable: true })];
}
