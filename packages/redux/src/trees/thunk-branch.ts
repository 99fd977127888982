// `treeReducer` and `matchTypes` read a thunk creator as a branch of its three action creators.
import { visitLeaves, type Key } from '@keytree/core';
import type { Typed } from '../action';
import { typeOfCreator } from '../creators/creator';
import { isArrayOrPlainObject } from '../objects';
import type { Callable } from '../type-helpers';

/** The creators on a thunk from `requestThunk`. */
export type RequestKey = 'request' | 'success' | 'failure';

/** The creators on a thunk from Redux Toolkit's `createAsyncThunk`. */
type AsyncThunkKey = 'pending' | 'fulfilled' | 'rejected';

/** What `thunkBranch` returns for a function, or `never` if it is not a thunk. */
export type ThunkBranch<TFunction> =
  TFunction extends Typed ? never
  : TFunction extends Record<RequestKey, Typed & Callable> ? Pick<TFunction, RequestKey>
  : TFunction extends Record<AsyncThunkKey, Typed & Callable> ? Pick<TFunction, AsyncThunkKey>
  : never;

/** A union of functions, with each thunk replaced by its three creators. */
export type OpenThunks<TFunction> =
  TFunction extends unknown ?
    [ThunkBranch<TFunction>] extends [never] ?
      TFunction
    : ThunkBranch<TFunction>[keyof ThunkBranch<TFunction>]
  : never;

/** The three creators of a thunk, ours or Redux Toolkit's, or `undefined` for any other value. */
export function thunkBranch(value: unknown): Record<string, unknown> | undefined {
  if (typeof value !== 'function' || typeOfCreator(value) !== undefined) return undefined;
  const thunk = value as Partial<Record<RequestKey | AsyncThunkKey, unknown>>;
  const branches = [
    { request: thunk.request, success: thunk.success, failure: thunk.failure },
    { pending: thunk.pending, fulfilled: thunk.fulfilled, rejected: thunk.rejected },
  ];
  return branches.find((branch) =>
    Object.values(branch).every((creator) => typeOfCreator(creator) !== undefined),
  );
}

/** Visits the leaves of a tree of plain objects, arrays and thunks. */
export function visitActionLeaves(
  caller: string,
  tree: unknown,
  visit: (leaf: unknown, path: string, keys: readonly Key[]) => void,
): void {
  visitLeaves(tree, { caller, isBranch: isArrayOrPlainObject }, (leaf, path, keys) => {
    const branch = thunkBranch(leaf);
    if (!branch) return visit(leaf, path, keys);
    for (const [key, creator] of Object.entries(branch)) {
      visit(creator, keys.length > 0 ? `${path}.${key}` : key, [...keys, key]);
    }
  });
}
