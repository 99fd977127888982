import type { Typed } from '../action';

/**
 * The `{ dispatch, getState, extra }` that a `requestThunk` passes to `run` when `withStore` is on.
 * Annotate the second parameter of `run` with the part of the state that `run` reads, and the thunk
 * can only be dispatched to a store that has it.
 *
 * @example
 * ```ts
 * import { requestThunk, type RequestStore } from '@keytree/redux';
 *
 * const greet = requestThunk(
 *   { request: 'ASK', success: 'GOT', failure: 'LOST' },
 *   (word: string, { getState }: RequestStore<{ name: string }>) => `${word}, ${getState().name}`,
 *   { withStore: true },
 * );
 * const last = await greet('Hello')(() => {}, () => ({ name: 'Ada' }), undefined);
 * last.payload; // => 'Hello, Ada'
 * ```
 */
export interface RequestStore<TState = unknown, TExtra = unknown> {
  /** Dispatches an action or another thunk. */
  readonly dispatch: RequestDispatch<TState, TExtra>;
  /** Returns the store's current state. */
  readonly getState: () => TState;
  /** The extra argument of the thunk middleware. */
  readonly extra: TExtra;
}

/**
 * The `dispatch` of a `RequestStore`. It returns the action that it is given, or the thunk's result.
 *
 * @example
 * ```ts
 * import type { RequestDispatch } from '@keytree/redux';
 *
 * function notify(dispatch: RequestDispatch, text: string): void {
 *   dispatch({ type: 'NOTIFY', payload: text });
 * }
 * ```
 */
export interface RequestDispatch<TState = unknown, TExtra = unknown> {
  <TResult>(thunk: Thunk<TState, TExtra, TResult>): TResult;
  <TAction extends Typed>(action: TAction): TAction;
  // A thunk that is typed with redux-thunk's `ThunkDispatch` asks for this third form too.
  <TResult, TAction extends Typed>(
    action: TAction | Thunk<TState, TExtra, TResult>,
  ): TAction | TResult;
}

/** Any thunk that this store can run. */
type Thunk<TState, TExtra, TResult> = (
  dispatch: RequestDispatch<TState, TExtra>,
  getState: () => TState,
  extra: TExtra,
) => TResult;
