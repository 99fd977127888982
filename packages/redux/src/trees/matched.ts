// What a pattern of `matchTypes` picks, for types.
import type { AnyValue, Kind, Link, PatternSteps, ValueOf } from '@keytree/core';
import type { Action } from '../action';
import type { Callable } from '../type-helpers';
import type { ActionOf, FunctionsIn } from './action-of';
import type { OpenThunks, ThunkBranch } from './thunk-branch';

/** The union of the nodes at `TPattern`. A pattern known only at run time may pick any leaf. */
export type NodesAt<TTree, TPattern extends string | undefined> =
  string extends TPattern ? TTree
  : TPattern extends undefined ? TTree
  : Descend<TTree, PatternSteps<TPattern & string>>;

/** Takes each step of a pattern down the tree. */
type Descend<TNode, TSteps> =
  AnyValue extends TNode ? TNode
  : TSteps extends Link ? Descend<Children<TNode, TSteps['key']>, TSteps['rest']>
  : TNode;

/** The children of a node that one step picks. A string or a creator has none. */
type Children<TNode, TStep> =
  TNode extends string ? never
  : TNode extends Callable ? Children<ThunkBranch<TNode>, TStep>
  : TStep extends string ? TNode[KeyNamed<ItemKey<TNode>, TStep>]
  : TNode[ItemKey<TNode>];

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
  [NodesAt<TTree, TPattern>] extends [never] ? { 'this pattern picks nothing': never } : unknown;

/**
 * The guard for some nodes. If this were a plain function type, TypeScript would read a
 * `matchTypes` call inside another call last, too late to type the `effect` of a listener beside
 * it.
 */
export type Guard<TNodes> =
  [TNodes] extends [never] ? never
  : // Inside a function type, `Kind` settles this at once, even where a leaf is generic.
  [TNodes, () => Kind<MatchedAction<TNodes>>] extends [unknown, () => 'generic'] ? GuardOf<TNodes>
  : GuardOfAction<MatchedAction<TNodes>> & GuardOf<TNodes>;

/** Indexing a tuple hides this type's name, so an editor shows the signature in full. */
type GuardOf<TNodes> = [(action: unknown) => action is MatchedAction<TNodes>][0];

/**
 * TypeScript narrows an `Action` to the members of a union that have all of its keys, if any has. Of a
 * thunk's actions that is the failure alone. Such a union gets a first signature, in which each member
 * has those keys. It is chosen only for a value whose type has them too, so other calls stay exact.
 */
type GuardOfAction<TMatched> =
  boolean extends HasEveryKey<TMatched> ?
    (action: Action | null | undefined) => action is WithEveryKey<TMatched>
  : unknown;

type WithEveryKey<TAction> =
  TAction extends Action ?
    HasEveryKey<TAction> extends true ?
      TAction
    : TAction & Action
  : never;

type HasEveryKey<TAction> =
  TAction extends unknown ?
    keyof Action extends keyof TAction ?
      true
    : false
  : never;

/** The actions of the creators among some nodes, and one action for all their strings. */
type MatchedAction<TNodes> =
  AnyValue extends TNodes ? ActionWithType<string>
  : ActionOf<OpenThunks<FunctionsIn<TNodes>>> | ActionWithType<ValueOf<TNodes>>;

/** An action of which only the type is known. */
type ActionWithType<TType> =
  [TType] extends [never] ? never
  : { type: TType; payload?: unknown; meta?: unknown; error?: unknown };
