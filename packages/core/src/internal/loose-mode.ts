// What the types need without `strictNullChecks`. There, `null` and `undefined` fit every type and
// vanish from unions, a `null` in a literal is typed `any`, and `unknown` fits any object that needs
// no key. So no type here uses `null` or `undefined` as a marker, and a type that must tell them from
// other values asks about them first.
//
// The compiler settles `NullsUnchecked` once, where a type is declared. Under `strict`, the branch
// for the other mode costs nothing and never shows.

/**
 * Whether the user's program has `strictNullChecks` off.
 * @internal
 */
export type NullsUnchecked = undefined extends 0 ? true : false;

/**
 * `AnyValue extends T` asks whether `T` is `any` or `unknown`. Without `strictNullChecks`, `unknown`
 * itself would also fit `{ size?: number }`.
 * @internal
 */
export type AnyValue =
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- no object type takes `void`
  NullsUnchecked extends true ? void | object : unknown;

/**
 * The step of a pattern that stands for each key. It must not fit `string`.
 * @internal
 */
export type Wildcard = NullsUnchecked extends true ? false : null;

/**
 * For a leaf typed `any` or `unknown`: that type, or `TThen` where it may be a `null` that was
 * widened to `any`, as in `{ OPEN: null }`.
 * @internal
 */
export type IfWidenedNull<TLeaf, TThen> =
  NullsUnchecked extends true ?
    0 extends 1 & TLeaf ?
      TThen
    : TLeaf
  : TLeaf;

/**
 * An optional string with its default applied: `TextOr<'!' | undefined, ''>` is `'!' | ''`.
 * @internal
 */
export type TextOr<TText, TDefault extends string> =
  NullsUnchecked extends true ?
    TText extends null | undefined ? TDefault
    : TText extends string ? TText
    : TDefault
  : TText extends string ? TText
  : TDefault;
