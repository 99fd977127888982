import { duplicateCheck, type Kind } from '@keytree/core';
import type { Action, Typed } from '../action';
import { typeOfCreator } from '../creators/creator';
import { reducerFrom, type Case, type Reducer } from '../reducers/reducer';
import type { RequestError } from './request-error';
import type { ErrorOf, IfOn } from './request-options';
import { isSameArg } from './same-arg';

const caller = 'requestReducer';

/**
 * The state of a request, as `requestReducer` keeps it: `{ status, arg, data, error }`. Test
 * `status`, and the other properties narrow with it. `TError` is what the thunk's `toError`
 * returns.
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
export type RequestState<TArg, TData, TError = RequestError> =
  | { status: 'idle'; arg: undefined; data: undefined; error: undefined }
  | { status: 'pending'; arg: TArg; data: TData | undefined; error: undefined }
  | { status: 'success'; arg: TArg; data: TData; error: undefined }
  | { status: 'failure'; arg: TArg; data: TData | undefined; error: TError };

/** A creator whose actions have a `TPayload`. */
type CreatorOf<TPayload> = Typed & ((...args: never) => { payload: TPayload });

/** Under `requestIds`, every state but the idle one has the id of the latest request. */
type LatestId = { requestId?: string };

/**
 * `TThen` at every call. While an option is a type parameter it counts as `TElse`, so that a
 * function that knows of no options still has the type `typeof requestReducer`.
 */
type IfKnown<TOption, TThen, TElse> = { known: TThen; generic: TElse }[Kind<TOption>];

type State = RequestState<unknown, unknown, unknown> & LatestId;

type Meta = ({ arg?: unknown } & LatestId) | undefined;

/**
 * `requestReducer(thunk)` makes a reducer that tracks the latest request of a `requestThunk`, as
 * `{ status, arg, data, error }`.
 *
 * `data` stays until another request succeeds. If the thunk has `requestIds: true`, only the outcome
 * of the latest request counts, and the state also holds its `requestId`. Without that option,
 * requests are told apart by their arguments: of two with equal arguments, the one that ends last
 * wins, even if the state was reset between them.
 *
 * All type parameters are inferred from the thunk, so never pass them.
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
export function requestReducer<TArg, TData, TRequestIds = unknown, TToError = unknown>(thunk: {
  readonly request: CreatorOf<TArg> & { readonly requestIds?: TRequestIds };
  readonly success: CreatorOf<TData>;
  readonly failure: CreatorOf<IfKnown<TToError, ErrorOf<TToError, RequestError>, RequestError>> & {
    readonly toError?: TToError;
  };
}): IfKnown<
  TRequestIds | TToError,
  Reducer<
    RequestState<TArg, TData, ErrorOf<TToError, RequestError>> &
      IfOn<TRequestIds, LatestId, unknown>
  >,
  Reducer<RequestState<TArg, TData>>
>;
export function requestReducer(thunk: {
  request: { requestIds?: unknown };
  success: unknown;
  failure: unknown;
}): unknown {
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

  // Without the option, a `requestId` that some middleware has added means nothing here.
  const idOf = (action: Action): LatestId =>
    thunk.request.requestIds ? { requestId: (action.meta as Meta)?.requestId ?? '' } : {};

  addCase('request', thunk?.request, (state, action) => ({
    status: 'pending',
    arg: action.payload,
    data: state.data,
    error: undefined,
    ...idOf(action),
  }));
  addCase('success', thunk?.success, (state, action) => {
    const id = idOf(action);
    if (!answersLatest(state, action, id)) return state;
    return { status: 'success', arg: state.arg, data: action.payload, error: undefined, ...id };
  });
  addCase('failure', thunk?.failure, (state, action) => {
    const id = idOf(action);
    if (!answersLatest(state, action, id)) return state;
    return { status: 'failure', arg: state.arg, data: state.data, error: action.payload, ...id };
  });
  const idle: State = { status: 'idle', arg: undefined, data: undefined, error: undefined };
  return reducerFrom(caller, idle, cases);
}

function answersLatest(state: State, outcome: Action, { requestId }: LatestId): boolean {
  // After a reset, the outcome of a request that was still running is ignored.
  if (state.status === 'idle') return false;
  // The id is missing if the option is off, and empty if an action was made by hand.
  const lacksIds = requestId === undefined || (requestId === '' && !state.requestId);
  if (lacksIds) return isSameArg(state.arg, (outcome.meta as Meta)?.arg);
  return requestId === state.requestId;
}
