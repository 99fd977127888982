// A recursive type has infinitely many paths, so a list of them stops at the limits in this file.
import type { NextLevel } from '../internal/types';
import type { IsPlainObject } from './kinds';

/**
 * How many times a path may enter a recursive type. Types cannot subtract, so this is a tuple's
 * length.
 */
export type RecursionLimit = [0, 0, 0, 0];

/** A generic type can nest without end and never repeat, so the total depth is limited too. */
export type MaxDepth = 20;

/** The levels that are left after entering `TNode`, or `false` if it is past the limit. */
export type LevelsLeftInside<TNode, TLevels extends 0[]> =
  TNode extends readonly (infer TItem)[] ?
    // An array uses no level, since its items do. An array of arrays may be recursive by itself.
    [Extract<TItem, readonly unknown[]>] extends [never] ?
      TLevels
    : CountIfRecursive<TNode, TLevels>
  : IsPlainObject<TNode> extends true ? CountIfRecursive<TNode, TLevels>
  : // A class can lead to a whole API, as any DOM node does, so it uses all the levels that are
  // left.
  TLevels extends [] ? false
  : [];

/** Entering a type that contains itself uses one level. */
type CountIfRecursive<TNode, TLevels extends 0[]> =
  ContainsItself<TNode> extends false ? TLevels
  : TLevels extends [0, ...infer TLevelsLeft] ? TLevelsLeft
  : false;

/** Looks for `TNode` among the types nested in it, one level at a time. */
type ContainsItself<TNode, TGeneration = NextLevel<TNode>, TDepth extends 0[] = []> =
  [TGeneration] extends [never] ? false
  : TDepth['length'] extends MaxDepth ? false
  : true extends IsSame<TGeneration, TNode> ? true
  : // Named with `infer`, or TypeScript 7 nests `NextLevel` without end while `TNode` is generic.
  NextLevel<TGeneration> extends infer TNext ? ContainsItself<TNode, TNext, [...TDepth, 0]>
  : never;

/** Whether each type fits the other, for each candidate of a union. */
type IsSame<TCandidate, TNode> =
  TCandidate extends TNode ?
    [TNode] extends [TCandidate] ?
      true
    : false
  : false;
