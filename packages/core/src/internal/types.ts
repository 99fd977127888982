// Small types that more than one package builds on.
import type { IsPlainObject } from '../types/kinds';
import type { AnyValue, Wildcard } from './loose-mode';

/**
 * Hides a type's name, so that `tsc` writes it out in a user's declarations. It would otherwise
 * import the name from core, which under pnpm the user's package cannot reach.
 */
type Inline<TType> = TType;

/**
 * Merges an intersection into one object type, which an editor shows in full.
 * @internal
 */
export type Resolve<TObject> = Inline<
  TObject extends unknown ? { [K in keyof TObject]: TObject[K] } : never
>;

/**
 * `'generic'` for a type parameter and `'known'` for any other type. A conditional type cannot
 * branch on that, but an index can: `{ known: A; generic: B }[Kind<T>]` counts as `B` in a generic
 * body, and is `A` at every call. Like `CheckedPath`, it rests on an `infer` counting as `unknown`.
 * @internal
 */
export type Kind<TType> = Inline<
  (TType extends unknown ? 0 : 0) extends infer TResolved ?
    unknown extends TResolved ?
      'generic'
    : 'known'
  : never
>;

/**
 * Whether a type stands for infinitely many keys, as `string` and `` `row${number}` `` do.
 * @internal
 */
export type IsPattern<TKey extends PropertyKey> = Inline<
  Record<never, never> extends { [K in TKey]: 0 } ? true : false
>;

/**
 * Whether a key is a whole number from 0 up, with no leading zero.
 * @internal
 */
export type IsIndex<TKey> = Inline<
  TKey extends `-${string}` | `0${string}${number}` ?
    TKey extends '0' ?
      true
    : false
  : TKey extends `${bigint}` ? true
  : false
>;

/**
 * The path of each `Leaf` in a union.
 * @internal
 */
export type PathOf<TLeaf> = Inline<
  TLeaf extends { path: infer TPath extends string } ? TPath : never
>;

/**
 * The members of a union that are arrays or plain objects.
 * @internal
 */
export type Branches<TValue> = Inline<
  AnyValue extends TValue ? never
  : TValue extends null | undefined ? never
  : TValue extends readonly unknown[] ? TValue
  : IsPlainObject<TValue> extends true ? TValue
  : never
>;

/**
 * The branches directly below each of some branches.
 * @internal
 */
export type NextLevel<TNode> = Inline<
  TNode extends readonly unknown[] ? Branches<TNode[number]>
  : { [K in keyof TNode]-?: Branches<TNode[K]> }[keyof TNode]
>;

/**
 * One link in the chain of a `PatternSteps`.
 * @internal
 */
export interface Link<TKey = string | Wildcard, TRest = unknown> {
  key: TKey;
  rest: TRest;
}
