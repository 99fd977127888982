// A recursive type has infinitely many paths. These decide how deep a list of them goes.
import type { NextLevel } from '../internal/types';
import type { IsPlainObject } from './kinds';

/** One item for each recursive type that a path may still enter. */
export type RecursionLimit = [0, 0, 0, 0];

/** A generic type can grow for ever without repeating, so there is a limit on depth too. */
export type MaxDepth = 20;

/** The fuel left after entering `TNode`, or `false` if there is too little to enter it. */
export type LevelsLeftInside<TNode, TLevels extends 0[]> =
  TNode extends readonly (infer TItem)[] ?
    // An array's items pay for it, unless they are arrays again.
    [Extract<TItem, readonly unknown[]>] extends [never] ?
      TLevels
    : CountIfRecursive<TNode, TLevels>
  : IsPlainObject<TNode> extends true ? CountIfRecursive<TNode, TLevels>
  : // A class can lead to a whole API, as any DOM node does.
  TLevels extends [] ? false
  : [];

/** Entering a type that contains itself costs one item of fuel. */
type CountIfRecursive<TNode, TLevels extends 0[]> =
  ContainsItself<TNode> extends false ? TLevels
  : TLevels extends [0, ...infer TLevelsLeft] ? TLevelsLeft
  : false;

/** Looks for `TNode` among its descendants, one generation at a time. */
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
