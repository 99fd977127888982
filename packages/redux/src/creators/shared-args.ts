import type { IsSame } from '../type-helpers';

type Args = readonly unknown[];

/** The arguments of a call that hands the same ones to two functions. */
export type SharedArgs<TFirst extends Args, TSecond extends Args, TBoth = Zip<TFirst, TSecond>> =
  // Zipping drops the names of the parameters, so an equivalent original list is preferred.
  Covers<TFirst, TBoth> extends true ? TFirst
  : Covers<TSecond, TBoth> extends true ? TSecond
  : Extract<TBoth, Args>;

/** Whether a list of parameters asks for just what the zipped list does. */
type Covers<TArgs, TBoth> = IsSame<[TArgs, keyof TArgs], [TBoth, keyof TBoth]>;

/** Intersects two lists by position. A parameter is optional only if it is so in both. */
type Zip<TFirst extends Args, TSecond extends Args> =
  TFirst extends readonly [] ? TSecond
  : TSecond extends readonly [] ? TFirst
  : // Two rest parameters are intersected at once, or the recursion would never end.
  [TFirst[number][], TSecond[number][]] extends [TFirst, TSecond] ?
    (TFirst[number] & TSecond[number])[]
  : [[], []] extends [TFirst, TSecond] ?
    [(TFirst[0] & TSecond[0])?, ...Zip<Tail<TFirst>, Tail<TSecond>>]
  : [TFirst[0] & TSecond[0], ...Zip<Tail<TFirst>, Tail<TSecond>>];

/** A list without its first parameter. */
type Tail<TArgs extends Args> = TArgs extends readonly [unknown?, ...infer TRest] ? TRest : [];
