import type { Resolve } from '@keytree/core';

/** Whether every `TNode` has a key: it is not optional, and not merely allowed by an index signature. */
export type IsRequired<TNode, TKey extends keyof TNode> =
  TNode extends { [K in TKey]-?: TNode[K] } ? true : false;

/** The value of each `Leaf` in a union. */
export type LeafValue<TLeaf> = TLeaf extends { value: infer TValue } ? TValue : never;

/** An object with a key for each of some leaves, optional unless the leaf is sure to be there. */
export type KeyedByPath<TLeaves> = Resolve<
  { [TLeaf in TLeaves as PathIfSure<TLeaf, true>]: LeafValue<TLeaf> } & {
    [TLeaf in TLeaves as PathIfSure<TLeaf, false>]?: LeafValue<TLeaf>;
  }
>;

type PathIfSure<TLeaf, TSure> =
  TLeaf extends { path: infer TPath extends string; isSure: TSure } ? TPath : never;
