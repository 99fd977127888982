// The keys that `Path` and `Leaf` list.
import type { RestItem } from './child';

/** The keys that hold data, which for an array are its positions. */
export type DataKey<TNode> = Extract<
  TNode extends readonly unknown[] ?
    Extract<keyof TNode, `${number}`> | (number extends TNode['length'] ? number : never)
  : keyof TNode,
  keyof TNode & (string | number)
>;

/** What such a key holds. In a tuple, `number` stands for the items after the fixed positions. */
export type DataAt<TNode, TKey extends keyof TNode> =
  TNode extends readonly unknown[] ?
    number extends TKey ?
      RestItem<TNode>
    : TNode[TKey]
  : TNode[TKey];
