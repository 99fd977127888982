import type { AnyValue, BuiltIn, EscapeKey, Key, PathValue } from '@keytree/core';

/**
 * An object whose keys can be called to get their paths, as `pathsOf` returns it.
 *
 * @example
 * ```ts
 * import { pathsOf, type PathTree } from '@keytree/access';
 *
 * const order: PathTree<{ note: string }> = pathsOf<{ note: string }>();
 * order.note(); // => 'note'
 * ```
 */
export type PathTree<TNode, TPrefix extends string = ''> = Steps<TNode, TPrefix, KeyInAny<TNode>>;

/** A mapped type links its keys to a source, for an editor, if they are declared as keys of it. */
type Steps<TNode, TPrefix extends string, TKey extends keyof Source<TNode>> = {
  readonly [K in TKey]: (() => `${TPrefix}${Segment<K>}`) &
    PathTree<ValueInAny<TNode, K>, `${TPrefix}${Segment<K>}.`>;
};

type Segment<TKey> = TKey extends string | number ? EscapeKey<TKey> : never;

/**
 * Where the keys of a node are declared, with none optional. `unchecked` is never chosen. It lets
 * `Steps` take keys that nothing declares, such as the indexes of an array.
 */
type Source<TNode> = {
  declared: KeyInAny<TNode> extends keyof TNode ? Required<TNode> : AllMembers<TNode>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type adds keys to a union
  unchecked: any;
}[TNode extends unknown ? 'declared' : 'unchecked'];

/** The members of a union as one type. Inferring from a union of functions intersects their parameters. */
type AllMembers<TNode> =
  (TNode extends object ? (member: { [K in keyof TNode]-?: unknown }) => void : never) extends (
    (all: infer TAll) => void
  ) ?
    TAll
  : never;

/** The keys of every member of a union. */
type KeyInAny<TNode> =
  AnyValue extends TNode ? string
  : TNode extends Key | boolean | bigint | symbol | BuiltIn ? never
  : TNode extends readonly unknown[] ?
    number extends TNode['length'] ?
      number | SmallIndex
    : Extract<keyof TNode, `${number}`>
  : Exclude<keyof TNode, symbol>;

/** What a key holds, in the members of a union that have it. */
type ValueInAny<TNode, TKey> =
  AnyValue extends TNode ? TNode
  : TNode extends Key | boolean | bigint | symbol | BuiltIn ? never
  : TKey extends keyof TNode ? TNode[TKey]
  : TNode extends readonly unknown[] ?
    TKey extends SmallIndex ?
      PathValue<TNode, TKey>
    : never
  : never;

// As keys of their own, these indexes give exact paths, and need no `!` under
// `noUncheckedIndexedAccess`. Nothing can do that for every number.
type SmallIndex = `${Digit}` | `${Exclude<Digit, 0>}${Digit}`;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
