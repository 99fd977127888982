// What lets a path work on a root whose type is a type parameter, where `ValidPath` cannot resolve.
//
// Two kinds of path work there, and our signatures have type parameters for them:
// - a literal that is valid in the root's constraint, whose fields are inferred as `TShape`;
// - a `Path`, `PathTo` or `ValidPathTo`, inferred whole as `TBranded`, with its brand as `TFacts`.
// `TShape` and `TFacts` are `unknown` where nothing was inferred. A known root needs none of this.
//
// For example, in `<T extends { meta: { id: string } }>(row: T, column: PathTo<T, number>) => …`:
//
//   call                  TRoot       TShape                     TFacts                Route
//   get(row, 'meta.id')   T           { meta: { id: string } }   unknown               'generic'
//   get(row, column)      T           { meta: { id: string } }   PathFacts<T, number>  'branded'
//   has({ a: 1 }, 'a')    { a: 1 }    unused                     unknown               'known'
//
// The first is checked against `TShape` and reads as a `string`. The second needs no check but that
// its brand is for `T`, and reads as a `number`. The third is a plain `ValidPath`.
//
// These types choose by an index where a conditional type would be usual. The compiler works out
// only the member that is chosen, and infers nothing through an index, so no argument misleads it.
import type { AnyPath, CheckedPath, Kind, PathFacts, PathValue, ValidPath } from '@keytree/core';

/**
 * A root parameter. It is just `TRoot`, but inference also looks into the branch that is never
 * taken, and through a mapped type it sees the constraint of a type parameter.
 */
export type RootArgument<TRoot, TShape> = TRoot &
  ([TShape] extends [unknown] ? unknown : { [K in keyof TShape]: TShape[K] });

/**
 * What was passed: a branded path, or else a plain one into a known or a generic root. `TFacts` is
 * itself a type parameter only where nothing was passed, as in `const spy: typeof set = …`. There the
 * signature takes what it takes for a known root, so a function written with `SetValue` fits it.
 */
export type Route<TRoot, TFacts> = {
  known: unknown extends NoInfer<TFacts> ? Kind<TRoot> : 'branded';
  generic: 'known';
}[Kind<TFacts>];

/**
 * A path parameter. It comes to an `AcceptedPath`, and the rest is there for inference alone: the
 * branch that is never taken keeps an array literal a tuple, and `InferOnly` infers from a caller's
 * own `ValidPath` or from a brand. As a union, it would infer from a union of paths one by one.
 */
export type PathArgument<TRoot, TPath extends AnyPath, TShape, TBranded, TFacts> = ([
  NoInfer<TFacts>,
] extends [never] ?
  TPath
: AcceptedPath<TRoot, TPath, TShape, TFacts>) &
  InferOnly<TRoot, TPath, TBranded, TFacts>;

/**
 * Always `unknown`, since the mapped type has no key. But until `TFacts` is known, inference sees
 * through the index to that type's value.
 */
type InferOnly<TRoot, TPath extends AnyPath, TBranded, TFacts> = ({
  [K in NoKey<TFacts>]: ValidPath<TRoot, TPath> & TBranded & CheckedPath<TFacts>;
} & Record<string, unknown>)[SomeKey<TFacts>];

type NoKey<TFacts> = [TFacts] extends [unknown] ? never : 'none';
type SomeKey<TFacts> = [TFacts] extends [unknown] ? 'some' : never;

/**
 * The paths that each route takes. A brand must be for this root, and any root takes a path that is
 * only known at run time.
 */
type AcceptedPath<TRoot, TPath extends AnyPath, TShape, TFacts> = {
  known: ValidPath<TRoot, TPath>;
  generic:
    | ValidPath<TRoot, TPath>
    | (IsOpen<TPath> extends true ? TPath : PathInShape<TRoot, TPath, TShape>);
  branded: CheckedPath<PathFacts<TRoot>>;
}[Route<TRoot, TFacts>];

/** Whether a path is only known at run time: it is any `string`, or an array of any length. */
type IsOpen<TPath extends AnyPath> =
  TPath extends string ?
    string extends TPath ?
      true
    : false
  : number extends TPath['length'] ? true
  : false;

/** An array path with a key that is only known at run time, such as `['byName', name]`. */
type WithOpenKey<TPath> =
  TPath extends readonly (infer TKey)[] ?
    string extends TKey ?
      TPath
    : never
  : never;

/**
 * A path that is valid in the constraint. No literal is, if the constraint has no keys, as with
 * `object`, or is a type parameter itself, as it is for a `Partial<T>`.
 */
type PathInShape<TRoot, TPath extends AnyPath, TShape> = {
  known: [keyof TShape] extends [never] ? WithOpenKey<TPath>
  : { yes: ValidPath<TShape, TPath>; no: never }[Agrees<TRoot, TPath, TShape>];
  generic: WithOpenKey<TPath>;
}[Kind<TShape>];

/**
 * Of a constraint such as `A | B` or `A | undefined`, inference sees only `A`. The compiler judges
 * this type by each member of the constraint, so it is `'yes'` only if all read as `A` does.
 */
type Agrees<TRoot, TPath extends AnyPath, TShape> =
  TRoot extends unknown ?
    [PathValue<TRoot, TPath>] extends [PathValue<TShape, TPath>] ?
      'yes'
    : 'no'
  : never;

/** The type of the path that was passed. */
export type PassedPath<TPath extends AnyPath, TBranded extends string, TFacts> =
  unknown extends TFacts ? TPath : TBranded;

/**
 * A last, empty rest parameter, which keeps the error for a typo to one line. Where a path is known to
 * be wrong it asks for two more arguments. TypeScript then leaves this overload out of its report, and
 * gives the one that is left as a plain error.
 */
export type SkipUnless<TPassed, TValid> = {
  known: [TPassed] extends [TValid] ? [] : [never, never];
  generic: [];
}[Kind<TPassed | TValid>];
