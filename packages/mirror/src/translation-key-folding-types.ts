// The steps of `translation-key-folding.ts`, in types. Each takes a branch and its keys, `TKeys`,
// since TypeScript 5 lists the keys again at each `keyof`, which would take quadratic time.
import type { IsPlainObject } from '@keytree/core';

/**
 * The keys that stand for `TKey`: one, or two for a lone `_other`. A key with no suffix is settled
 * without a look at its value, which may be generic.
 */
export type FoldedKey<TBranch, TKeys extends keyof TBranch, TKey, TContext extends string> =
  TKey extends `${infer TRest}_${Form}` ?
    FoldedPlural<TBranch, TKeys, TKey, PluralBase<TRest>, TContext>
  : TKey extends `${string}_${TContext}` ? FoldedContext<TBranch, TKeys, TKey, TContext>
  : Exclude<TKey, symbol>;

type Form = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';

/** What is left of a key without its form, less an `_ordinal`. It is `never` if nothing is left. */
type PluralBase<TRest> =
  TRest extends '' ? never
  : TRest extends '_ordinal' ? TRest
  : TRest extends `${infer TBase}_ordinal` ? TBase
  : TRest;

/** The keys of a plural form: `item_one` and `item_ordinal_one`. */
type KeysOfForm<TBase extends string, TForm extends Form> = `${TBase}_${'' | 'ordinal_'}${TForm}`;

/** `item` for `item_one`, if it is a text, `item_other` is there, and `item` is no branch. */
type FoldedPlural<
  TBranch,
  TKeys extends keyof TBranch,
  TKey extends string,
  TBase extends string,
  TContext extends string,
> =
  [true, true, true] extends (
    [
      IsText<TBranch, TKeys, TKey>,
      IsText<TBranch, TKeys, KeysOfForm<TBase, 'other'>>,
      IsFree<TBranch, TKeys, TBase>,
    ]
  ) ?
    WithoutContext<TBranch, TKeys, TBase, TContext> | IfLoneForm<TBranch, TKeys, TKey, TBase>
  : FoldedContext<TBranch, TKeys, TKey, TContext>;

/** `TKey` if it is the only plural form of its base, or else `never`. */
type IfLoneForm<TBranch, TKeys extends keyof TBranch, TKey, TBase extends string> =
  // Most plurals have `_one`, which saves asking for all the other forms.
  IsText<TBranch, TKeys, `${TBase}_one`> extends true ? never
  : true extends IsText<TBranch, TKeys, Exclude<KeysOfForm<TBase, Form>, TKey>> ? never
  : TKey;

/** A key that is no plural may still have a context, if it holds a text. */
type FoldedContext<TBranch, TKeys extends keyof TBranch, TKey, TContext extends string> =
  IsText<TBranch, TKeys, TKey> extends true ? WithoutContext<TBranch, TKeys, TKey, TContext> : TKey;

/** `friend` for `friend_male`, if `male` is a context and `friend` is no branch. */
type WithoutContext<TBranch, TKeys extends keyof TBranch, TKey, TContext extends string> =
  TKey extends `${string}_${TContext}` ?
    IfFree<TBranch, TKeys, Shortest<Before<TKey, TContext>>, TKey>
  : TKey;

/** What comes before each `_suffix` that a key ends in, unless that is nothing. */
type Before<TKey, TSuffix extends string> =
  TSuffix extends unknown ?
    TKey extends `${infer TBase}_${TSuffix}` ?
      Exclude<TBase, ''>
    : never
  : never;

/** Of `friend` and `friend_non`, the one that the longer context leaves. */
type Shortest<TBase extends string> = Exclude<TBase, `${TBase}_${string}`>;

/** `TBase`, unless there is none or a branch has taken that key. */
type IfFree<TBranch, TKeys extends keyof TBranch, TBase, TKey> =
  true extends IsFree<TBranch, TKeys, TBase> ? TBase : TKey;

/** Whether a key can stand for a text: it is not the key of a branch. */
type IsFree<TBranch, TKeys extends keyof TBranch, TKey> =
  TKey extends TKeys ? IsText<TBranch, TKeys, TKey> : true;

/** Whether a key is there, and holds a leaf. */
type IsText<TBranch, TKeys extends keyof TBranch, TKey> =
  TKey extends TKeys ?
    true extends IsPlainObject<TBranch[TKey]> ?
      false
    : true
  : false;
