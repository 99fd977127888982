import { isObject } from '@keytree/core';
import type { Action } from '../action';
import { checkFunction, checkType } from '../checks';
import type { UnknownFunction } from '../type-helpers';

const caller = 'requestThunk';

/** The action that ends a request. */
type Outcome<TSuccess, TFailure, TArg, TResult> =
  TSuccess | TFailure extends string ?
    | { type: TSuccess; payload: TResult; meta: { arg: TArg } }
    | {
        type: TFailure;
        error: true;
        payload: { name: string; message: string };
        meta: { arg: TArg };
      }
  : never;

/**
 * Makes a thunk creator that dispatches `request`, awaits `run`, and dispatches `success` or
 * `failure`. Its promise gives that last action.
 *
 * A failure holds only the error's name and message, so it can be serialised. An error thrown by
 * `dispatch`, from a reducer or a subscriber, is no failed request: the promise rejects with it.
 *
 * @throws `TypeError` unless the three types are non-empty strings and `run` is a function.
 *
 * @example
 * ```ts
 * import { requestThunk } from '@keytree/redux';
 *
 * const types = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
 * const measure = requestThunk(types, async (text: string) => text.length);
 *
 * const seen: string[] = [];
 * const last = await measure('tea')((action) => seen.push(action.type));
 * seen; // => ['ASK', 'GOT']
 * last; // => { type: 'GOT', payload: 3, meta: { arg: 'tea' } }
 * ```
 */
export function requestThunk<
  TRequest extends string,
  TSuccess extends string,
  TFailure extends string,
  TArgs extends [arg?: unknown],
  TResult,
>(
  types: { readonly request: TRequest; readonly success: TSuccess; readonly failure: TFailure },
  run: (...args: TArgs) => TResult,
): (
  ...args: TArgs
) => (
  dispatch: (
    action:
      | { type: TRequest; payload: TArgs[0] }
      | Outcome<TSuccess, TFailure, TArgs[0], Awaited<TResult>>,
  ) => unknown,
) => Promise<Outcome<TSuccess, TFailure, TArgs[0], Awaited<TResult>>>;
export function requestThunk(
  types: { request: string; success: string; failure: string },
  run: UnknownFunction,
): unknown {
  const { request, success, failure } = types ?? {};
  checkType(caller, request, 'the request type');
  checkType(caller, success, 'the success type');
  checkType(caller, failure, 'the failure type');
  checkFunction(caller, run, 'run');

  return (arg: unknown) => async (dispatch: UnknownFunction) => {
    dispatch({ type: request, payload: arg });
    let outcome: Action;
    try {
      outcome = { type: success, payload: await run(arg), meta: { arg } };
    } catch (reason) {
      outcome = { type: failure, error: true, payload: summarise(reason), meta: { arg } };
    }
    dispatch(outcome);
    return outcome;
  };
}

/** Anything can be thrown, and an error from another realm is no `instanceof Error`. */
function summarise(reason: unknown): { name: string; message: string } {
  const { name, message }: Partial<Error> = isObject(reason) ? reason : { message: String(reason) };
  return {
    name: typeof name === 'string' ? name : 'Error',
    message: typeof message === 'string' ? message : 'The request failed with no message.',
  };
}
