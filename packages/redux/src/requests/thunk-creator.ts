// The type of what `requestThunk` returns.
import type { Creator } from '../creators/creator';
import type { BoundOf, DataWith, Place } from './generic-run';
import type { Outcome, OutcomeMeta, StartAction } from './request-actions';
import type { RequestError } from './request-error';
import type { ErrorOf, IfOn, RequestIdsMark, ToErrorMark } from './request-options';

/**
 * A thunk creator with the creators of its three actions, as `requestThunk` returns it.
 * `TStoreArgs` is what the thunk needs after `dispatch`. `TRequestIds` and `TToError` are the types
 * of the options `requestIds` and `toError`.
 *
 * @example
 * ```ts
 * import { requestThunk, type RequestThunk } from '@keytree/redux';
 *
 * const measure: RequestThunk<'ASK', 'GOT', 'LOST', [text: string], number> = requestThunk(
 *   { request: 'ASK', success: 'GOT', failure: 'LOST' },
 *   async (text: string) => text.length,
 * );
 * measure.success(3, 'tea'); // => { type: 'GOT', payload: 3, meta: { arg: 'tea' } }
 * ```
 */
export interface RequestThunk<
  TRequest extends string,
  TSuccess extends string,
  TFailure extends string,
  TArgs extends [arg?: unknown],
  TData,
  TStoreArgs extends unknown[] = [],
  TRequestIds = false,
  TToError = unknown,
> {
  (
    ...args: TArgs
  ): Thunk<
    StartAction<TRequest, TArgs[0], TRequestIds>,
    Outcome<TSuccess, TFailure, TArgs[0], TData, TRequestIds, TToError>,
    TStoreArgs
  >;
  /** Creates the action that starts a request, from its argument. */
  readonly request: RequestIdsMark<TRequestIds> &
    Creator<CreatorArgs<TArgs, TRequestIds>, StartAction<TRequest, TArgs[0], TRequestIds>>;
  /** Creates the action of a request that succeeded, from its result and its argument. */
  readonly success: Creator<
    [data: TData, ...args: CreatorArgs<TArgs, TRequestIds>],
    { type: TSuccess; payload: TData; meta: OutcomeMeta<TArgs[0], TRequestIds> }
  >;
  /** Creates the action of a request that failed, from what was thrown and its argument. */
  readonly failure: ToErrorMark<TToError> &
    Creator<
      [reason: unknown, ...args: CreatorArgs<TArgs, TRequestIds>],
      {
        type: TFailure;
        error: true;
        payload: ErrorOf<TToError, RequestError>;
        meta: OutcomeMeta<TArgs[0], TRequestIds>;
      }
    >;
}

/** A thunk that dispatches `TStart`, and then dispatches and returns `TOutcome`. */
type Thunk<TStart, TOutcome, TStoreArgs extends unknown[] = []> = (
  dispatch: (action: TStart | TOutcome) => unknown,
  ...store: TStoreArgs
) => Promise<TOutcome>;

/** With `requestIds`, an action creator may be given an id after the request's argument. */
type CreatorArgs<TArgs extends unknown[], TRequestIds> = IfOn<
  TRequestIds,
  TArgs | [arg: TArgs[0], requestId: string],
  TArgs
>;

/** The call that a `RequestThunk` gains from a generic `run`, as in `load<User>(url)`. */
export type GenericCall<
  TPlace extends Place,
  TRequest,
  TSuccess,
  TFailure,
  TArgs extends unknown[],
  TData,
  TRequestIds,
  TToError,
> =
  TPlace extends 'nowhere' ? unknown
  : {
      <T extends BoundOf<TPlace, TData>>(
        ...args: TArgs
      ): Thunk<
        StartAction<TRequest, TArgs[0], TRequestIds>,
        Outcome<TSuccess, TFailure, TArgs[0], DataWith<TData, T>[TPlace], TRequestIds, TToError>
      >;
      // The compiler ignores type parameters when it compares overloads. So with this second
      // signature, a thunk creator that is not generic can still be assigned to this one.
      (
        ...args: TArgs
      ): Thunk<
        StartAction<TRequest, TArgs[0], TRequestIds>,
        Outcome<TSuccess, TFailure, TArgs[0], TData, TRequestIds, TToError>
      >;
    };
