import type { AnyPath, AnyValue, Kind, PathFacts, PathValue, WritableValue } from '@keytree/core';
import type { Route } from './generic-root';

/**
 * The value that `set` accepts at a path: a new value, or a function from the old value to the new.
 * A function can only be stored by returning it from an updater.
 *
 * @example
 * ```ts
 * import { set, type SetValue, type ValidPath } from '@keytree/access';
 *
 * let state = { zoom: 1 };
 * type State = typeof state;
 *
 * function update<const TPath extends string>(path: ValidPath<State, TPath>, value: SetValue<State, TPath>) {
 *   state = set(state, path, value);
 * }
 * update('zoom', (zoom) => zoom * 2);
 * state.zoom; // => 2
 * ```
 */
export type SetValue<TRoot, TPath extends AnyPath> =
  // As a conditional type it is resolved before an updater is checked, so `() => 'a'` stays literal.
  WritableValue<TRoot, TPath> extends infer TValue ?
    [TValue] extends [never] ?
      NotWritable<PathValue<TRoot, TPath>>
    : Storable<TValue> | ((previous: PathValue<TRoot, TPath>) => TValue)
  : never;

/**
 * The updater of a path that takes no value, such as an array's `length`. The compiler's error
 * shows this name.
 */
type NotWritable<TValue> = (previous: TValue) => never;

/** What can be passed as it is: anything but a function, which would be called as an updater. */
export type Storable<TValue> =
  // `unknown` would swallow the updater in the union, and its parameter would go untyped.
  AnyValue extends TValue ? NonNullable<unknown> | null | undefined
  : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- classes are functions too
    Exclude<TValue, Function>;

/**
 * The value parameter beside a `PathArgument`. It comes to one type and never to a union of them,
 * since an updater's parameter is only inferred from a single signature.
 */
export type ValueArgument<TRoot, TPath extends AnyPath, TShape, TBranded extends string, TFacts> = {
  known: SetValue<TRoot, TPath>;
  generic: ValueInShape<TRoot, TPath, TShape, TBranded>;
  branded: TFacts extends PathFacts<never, infer TRead, infer TWrite> ?
    BrandedWrite<SetValue<TRoot, TBranded>, TRead, TWrite>
  : never;
}[Route<TRoot, TFacts>];

/**
 * A known path takes what the constraint takes, or anything if that is a type parameter too. A generic
 * path takes the caller's own `SetValue`.
 */
type ValueInShape<TRoot, TPath extends AnyPath, TShape, TPassed> = {
  known: { known: SetValue<TShape, TPath>; generic: SetValue<unknown, TPath> }[Kind<TShape>];
  generic: SetValue<TRoot, TPath>;
}[Kind<TPath | TPassed>];

/** A branded path takes what it promises. If it promises no write, it takes the caller's `SetValue`. */
type BrandedWrite<TSetValue, TRead, TWrite> = {
  known: [TWrite] extends [never] ? TSetValue : Storable<TWrite> | ((previous: TRead) => TWrite);
  generic: TWrite | ((previous: TRead) => TWrite);
}[Kind<TWrite>];
