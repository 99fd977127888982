// How a path keeps its meaning inside a generic function.
//
// While `T` is a type parameter, `X<T> extends infer TResult ? … : never` stays unresolved, and
// TypeScript judges it as if `TResult` were `unknown`. So `Path`, `LeafPath`, `PathTo` and
// `ValidPathTo` each ask whether `unknown extends TResult`. In a generic body it does, and they count
// as the brand below. At every call it does not, and they are plain string literals.

/**
 * The branded string that a `Path`, `PathTo` or `ValidPathTo` counts as inside a generic function.
 * Its brand is a `PathFacts`. It shows in error messages and in generated declarations. No value
 * has this type, so do not declare a parameter with it.
 *
 * @example
 * ```ts
 * import type { CheckedPath, Path } from '@keytree/core';
 *
 * const keep = <TRow>(path: Path<TRow>) => path satisfies CheckedPath<unknown>;
 * ```
 */
export type CheckedPath<TFacts> = string & {
  // Unlike a symbol, this key can be written out in a user's generated declarations.
  readonly '~checked': TFacts;
};

/**
 * The brand of a `CheckedPath`, which records the path's root, the type that it reads and the type
 * that can be written to it.
 *
 * @example
 * ```ts
 * import type { CheckedPath, PathFacts, PathTo } from '@keytree/core';
 *
 * const keep = <TRow>(path: PathTo<TRow, number>) =>
 *   path satisfies CheckedPath<PathFacts<TRow, number>>;
 * ```
 */
export interface PathFacts<in TRoot, out TRead = unknown, in TWrite = never> {
  readonly access: (root: TRoot, value: TWrite) => TRead;
}
