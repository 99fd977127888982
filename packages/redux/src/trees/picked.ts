// What a pattern of `matchTypes` picks, for types.
import type { PathKeys, ValueOf } from '@keytree/core';
import type { Callable } from '../type-helpers';
import type { ActionOf, FunctionsIn } from './action-of';
import type { OpenThunks, ThunkBranch } from './thunk-branch';

/** The union of the nodes at `TPattern`. A pattern known only at run time may pick any leaf. */
export type Picked<TTree, TPattern extends string | undefined> =
  string extends TPattern ? TTree
  : TPattern extends string ? Follow<TTree, PathKeys<TPattern>>
  : TTree;

/** Takes one step down the tree for each key of the pattern. */
type Follow<TNode, TKeys> =
  unknown extends TNode ? TNode
  : TKeys extends readonly [infer TKey extends string | number, ...infer TRest] ?
    Follow<Children<TNode, `${TKey}`>, TRest>
  : TNode;

/** The children of a node that one key of the pattern picks. A string or a creator has none. */
type Children<TNode, TKey extends string> =
  TNode extends string ? never
  : TNode extends Callable ? Children<ThunkBranch<TNode>, TKey>
  : TKey extends '*' ? TNode[ItemKey<TNode>]
  : TNode[KeyNamed<ItemKey<TNode>, TKey>];

/** The keys that hold data: for an array, its indexes and not its methods. */
type ItemKey<TNode> = keyof TNode &
  (TNode extends readonly unknown[] ?
    number extends TNode['length'] ?
      number
    : `${number}`
  : string | number);

/** The keys that `TName` may stand for. It is a pattern itself when part of it is a variable. */
type KeyNamed<TKey, TName extends string> =
  TKey extends string | number ?
    [`${TKey}` & TName] extends [never] ?
      never
    : TKey
  : never;

/** `unknown` if the pattern picks something, or else a type that no string fits. */
export type PicksSomething<TTree, TPattern extends string | undefined> =
  [Picked<TTree, TPattern>] extends [never] ? { 'this pattern picks nothing': never } : unknown;

/**
 * The guard for some nodes. Were it plainly a function type, TypeScript would read a `matchTypes`
 * call inside another call last, too late to type the `effect` of a listener beside it.
 */
export type Guard<TNodes> =
  [TNodes] extends [never] ? never : (action: unknown) => action is MatchedAction<TNodes>;

/** The actions of the creators among some nodes, and one action for all their strings. */
type MatchedAction<TNodes> =
  unknown extends TNodes ? ActionWithType<string>
  : ActionOf<OpenThunks<FunctionsIn<TNodes>>> | ActionWithType<ValueOf<TNodes>>;

/** An action of which only the type is known. */
type ActionWithType<TType> =
  [TType] extends [never] ? never
  : { type: TType; payload?: unknown; meta?: unknown; error?: unknown };
