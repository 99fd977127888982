import type { AnyPath, Kind, PathValue, ValidPath } from '@keytree/core';
import type { PathArgument, Route } from '../generic/generic-root';
import type { BrandedValue, GenericValue } from '../generic/read-value';
import type { SetValue, ValueArgument } from '../generic/set-value';

/**
 * A function that reads any path of one object, as `createGet` returns it.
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
 * A function that writes to any path of one object, as `createSet` returns it.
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

/** A `Getter`, which takes more paths for as long as its root is a type parameter. */
export type BoundGetter<TRoot, TShape> = Getter<TRoot> &
  { known: unknown; generic: GenericGetter<TRoot, TShape> }[Kind<TRoot>];

/** A `Setter`, which takes more paths for as long as its root is a type parameter. */
export type BoundSetter<TRoot, TShape> = Setter<TRoot> &
  { known: unknown; generic: GenericSetter<TRoot, TShape> }[Kind<TRoot>];

// The next two repeat the plain signature before their own. The compiler compares overloads without
// their type parameters, and methods loosely, so a plain `Getter` or `Setter` fits in their place.

type GenericGetter<TRoot, TShape> = {
  <const TPath extends AnyPath>(path: ValidPath<TRoot, TPath>): PathValue<TRoot, TPath>;
  <const TPath extends AnyPath, TBranded extends string = string, TFacts = unknown>(
    path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
  ): GenericValue<TRoot, TPath, TShape, TBranded, TFacts>;
};

type GenericSetter<TRoot, TShape> = {
  set<const TPath extends AnyPath>(
    path: ValidPath<TRoot, TPath>,
    value: SetValue<TRoot, TPath>,
  ): TRoot;
  set<const TPath extends AnyPath, TBranded extends string = string, TFacts = unknown>(
    path: PathArgument<TRoot, TPath, TShape, TBranded, TFacts>,
    value: ValueArgument<TRoot, TPath, TShape, TBranded, TFacts>,
  ): TRoot;
}['set'];

/** What `createDeepGet` reads: a `PathValue`, which in a generic body has the constraint's type too. */
export type BoundValue<TRoot, TPath extends AnyPath, TShape, TBranded extends string, TFacts> = {
  known: PathValue<TRoot, TPath>;
  generic: PathValue<TRoot, TPath> & PathValue<TShape, TPath>;
  branded: BrandedValue<TRoot, TBranded, TFacts>;
}[Route<TRoot, TFacts>];
