// The types that `get` needs beside `PathValue`.
import type { AnyPath, PathFacts, PathValue } from '@keytree/core';

/**
 * `TValue` with `TFallback` in place of `undefined`, as `get` returns it when given a fallback.
 *
 * @example
 * ```ts
 * import { get, type OrFallback, type PathValue, type ValidPath } from '@keytree/access';
 *
 * const settings: { zoom?: number } = {};
 * type Settings = typeof settings;
 *
 * function setting<const TPath extends string, TFallback>(
 *   path: ValidPath<Settings, TPath>,
 *   fallback: TFallback,
 * ): OrFallback<PathValue<Settings, TPath>, TFallback> {
 *   return get(settings, path, fallback);
 * }
 * setting('zoom', 1); // => 1
 * ```
 */
export type OrFallback<TValue, TFallback> = TValue extends undefined ? TFallback : TValue;

/** What a read of a generic root gives: what the constraint has there, or what the brand promises. */
export type GenericValue<TRoot, TPath extends AnyPath, TShape, TBranded extends string, TFacts> =
  unknown extends TFacts ? PathValue<TShape, TPath> : BrandedValue<TRoot, TBranded, TFacts>;

/** The same with a fallback. Only an intersection can take `undefined` out of a generic type. */
export type GenericValueOr<
  TRoot,
  TPath extends AnyPath,
  TShape,
  TBranded extends string,
  TFacts,
  TFallback,
> =
  unknown extends TFacts ? OrFallback<PathValue<TShape, TPath>, TFallback>
  : (BrandedValue<TRoot, TBranded, TFacts> & (NonNullable<unknown> | null)) | TFallback;

/**
 * Inside a generic function this counts as the brand's `TRead`. At each call it is the exact
 * `PathValue`.
 */
export type BrandedValue<TRoot, TBranded extends string, TFacts> =
  TFacts extends PathFacts<never, infer TRead> ? PathValue<TRoot, TBranded> & TRead : never;

/** `TKey`, if it reads as one key when it is used as a path. */
export type PlainKey<TKey extends string> =
  string extends TKey ? never
  : TKey extends `${string}${'.' | '[' | '\\'}${string}` ? never
  : TKey;

/**
 * Rejects arrays and built-ins by their well-known symbols, which works on a type parameter too.
 */
export type NoBuiltIn = object & {
  [Symbol.iterator]?: never;
  [Symbol.match]?: never;
  [Symbol.toPrimitive]?: never;
  [Symbol.toStringTag]?: never;
};
