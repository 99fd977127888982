// The three actions of a request: their types, and their creators.
import type { Action } from '../action';
import { toCreator } from '../creators/creator';
import type { UnknownFunction } from '../type-helpers';
import { toRequestError } from './request-error';
import type { ErrorOf, IfOn } from './request-options';

/** The action that starts a request. */
export type StartAction<TRequest, TArg, TRequestIds> = IfOn<
  TRequestIds,
  { type: TRequest; payload: TArg; meta: { requestId: string } },
  { type: TRequest; payload: TArg }
>;

/** The `meta` of a success or a failure. */
export type OutcomeMeta<TArg, TRequestIds> = IfOn<
  TRequestIds,
  { arg: TArg; requestId: string },
  { arg: TArg }
>;

/**
 * The action that ends a request. Callers may rely on this exact type, so it leaves out the default
 * error's `code`, which `failure.match` reveals. The condition makes an editor show it in full.
 */
export type Outcome<TSuccess, TFailure, TArg, TData, TRequestIds, TToError> =
  TSuccess | TFailure extends string ?
    | { type: TSuccess; payload: TData; meta: OutcomeMeta<TArg, TRequestIds> }
    | {
        type: TFailure;
        error: true;
        payload: ErrorOf<TToError, { name: string; message: string }>;
        meta: OutcomeMeta<TArg, TRequestIds>;
      }
  : never;

type Stage = 'request' | 'success' | 'failure';

/** Makes the three creators. Each takes the id of the request after its argument. */
export function requestCreators(
  { request, success, failure }: Record<Stage, string>,
  requestIds: boolean | undefined,
  toError: UnknownFunction | undefined,
): Record<Stage, (...args: unknown[]) => Action> {
  // An action that is made by hand may have no id, and `map` passes an index in its place.
  const idPart = (id: unknown): object | undefined =>
    requestIds ? { requestId: typeof id === 'string' ? id : '' } : undefined;

  const creators = {
    request: toCreator(request, (arg, id) => ({
      type: request,
      payload: arg,
      ...(requestIds && { meta: idPart(id) }),
    })),
    success: toCreator(success, (data, arg, id) => ({
      type: success,
      payload: data,
      meta: { arg, ...idPart(id) },
    })),
    failure: toCreator(failure, (reason, arg, id) => ({
      type: failure,
      error: true,
      payload: payloadOf(reason, toError),
      meta: { arg, ...idPart(id) },
    })),
  };
  if (requestIds) Object.assign(creators.request, { requestIds });
  if (toError) Object.assign(creators.failure, { toError });
  return creators;
}

function payloadOf(reason: unknown, toError: UnknownFunction = toRequestError): unknown {
  try {
    return toError(reason);
  } catch {
    // The request must still end, and with its own error, not with that of `toError`.
    return toRequestError(reason);
  }
}
