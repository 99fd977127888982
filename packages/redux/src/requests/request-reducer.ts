import { duplicateCheck } from '@keytree/core';
import type { Action, Typed } from '../action';
import { typeOfCreator } from '../creators/creator';
import { reducerFrom, type Case, type Reducer } from '../reducers/reducer';
import type { RequestError } from './request-error';
import { isSameArg } from './same-arg';

const caller = 'requestReducer';

/**
 * The state of a `requestReducer`. Test `status`, and the other properties narrow with it.
 *
 * @example
 * ```ts
 * import type { RequestState } from '@keytree/redux';
 *
 * function label(user: RequestState<number, { name: string }>): string {
 *   return user.status === 'success' ? user.data.name : user.status;
 * }
 * label({ status: 'success', arg: 7, data: { name: 'Ada' }, error: undefined }); // => 'Ada'
 * ```
 */
export type RequestState<TArg, TData> =
  | { status: 'idle'; arg: undefined; data: undefined; error: undefined }
  | { status: 'pending'; arg: TArg; data: TData | undefined; error: undefined }
  | { status: 'success'; arg: TArg; data: TData; error: undefined }
  | { status: 'failure'; arg: TArg; data: TData | undefined; error: RequestError };

/** A creator whose actions have a `TPayload`. */
type CreatorOf<TPayload> = Typed & ((...args: never) => { payload: TPayload });

type State = RequestState<unknown, unknown>;

/**
 * Makes a reducer that tracks the latest request of a `requestThunk`, as
 * `{ status, arg, data, error }`.
 *
 * `data` stays until another request succeeds. An outcome is ignored unless its argument equals
 * that of the latest request. Overlapping requests with equal arguments look the same, so the one
 * that ends last wins.
 *
 * @param thunk - A thunk creator from `requestThunk`.
 * @returns A reducer whose `status` starts as `'idle'`, and is then `'pending'`, `'success'` or
 * `'failure'`.
 * @throws `TypeError` unless `thunk` comes from `requestThunk` and its three types differ.
 *
 * @example
 * ```ts
 * import { requestReducer, requestThunk } from '@keytree/redux';
 *
 * const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
 * const measure = requestThunk(types, async (text: string) => text.length);
 * const reducer = requestReducer(measure);
 *
 * const pending = reducer(undefined, measure.request('tea'));
 * reducer(pending, measure.success(3, 'tea'));
 * // => { status: 'success', arg: 'tea', data: 3, error: undefined }
 * reducer(pending, measure.success(4, 'milk')).status; // => 'pending'
 * ```
 */
export function requestReducer<TArg, TData>(thunk: {
  readonly request: CreatorOf<TArg>;
  readonly success: CreatorOf<TData>;
  readonly failure: CreatorOf<RequestError>;
}): Reducer<RequestState<TArg, TData>>;
export function requestReducer(thunk: Record<'request' | 'success' | 'failure', unknown>): unknown {
  const cases = new Map<string, Case<State>>();
  const checkUnique = duplicateCheck(caller);

  function addCase(name: string, creator: unknown, reduce: Case<State>): void {
    const type = typeOfCreator(creator);
    if (type === undefined) {
      throw new TypeError(
        `${caller}: the thunk has no "${name}" creator. Pass what requestThunk returns.`,
      );
    }
    checkUnique(type, [name]);
    cases.set(type, reduce);
  }

  addCase('request', thunk?.request, start);
  addCase('success', thunk?.success, succeed);
  addCase('failure', thunk?.failure, fail);
  const idle: State = { status: 'idle', arg: undefined, data: undefined, error: undefined };
  return reducerFrom(caller, idle, cases);
}

function start(state: State, action: Action): State {
  return { status: 'pending', arg: action.payload, data: state.data, error: undefined };
}

function succeed(state: State, action: Action): State {
  if (!answersLatest(state, action)) return state;
  return { status: 'success', arg: state.arg, data: action.payload, error: undefined };
}

function fail(state: State, action: Action): State {
  if (!answersLatest(state, action)) return state;
  const error = action.payload as RequestError;
  return { status: 'failure', arg: state.arg, data: state.data, error };
}

/** A state that was reset to idle waits for nothing, even if a request is still out. */
function answersLatest(state: State, outcome: Action): boolean {
  const meta = outcome.meta as { arg?: unknown } | undefined;
  return state.status !== 'idle' && isSameArg(state.arg, meta?.arg);
}
