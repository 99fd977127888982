// What the options of `requestThunk` do to its types. Each option is a type parameter, and each
// type here chooses by one of them. Overloads would not pass through a generic wrapper.
import type { Ignorable } from '../type-helpers';

/** The options of `requestThunk`. */
export type RequestOptions<TWithStore, TRequestIds, TToError> = Ignorable & {
  /** Whether `run` also gets `{ dispatch, getState, extra }`. */
  readonly withStore?: TWithStore | undefined;
  /** Whether the three actions of a call share a `meta.requestId`. */
  readonly requestIds?: TRequestIds | undefined;
  /** Makes the payload of a failure from what was thrown. */
  readonly toError?: (TToError & AnyToError) | undefined;
};

/** Gives `toError` its parameter type. The key tells it from a real function of this signature. */
type AnyToError = { (thrown: unknown): unknown; readonly '~anyToError'?: true };

/**
 * The type of `toError`, or `unknown` for none. Options that are typed by
 * `Parameters<typeof requestThunk>` say nothing of it, and keep the default error.
 */
export type GivenToError<TToError> = '~anyToError' extends keyof TToError ? unknown : TToError;

/** `TThen` if an option is known to be `true`. */
export type IfOn<TOption, TThen, TElse> = [TOption] extends [true] ? TThen : TElse;

/** What `toError` returns, or `TDefault` if there is none, in which case `TToError` is `unknown`. */
export type ErrorOf<TToError, TDefault> =
  TToError extends (thrown: never) => infer TError ? TError : TDefault;

/** The `request` creator shows `requestReducer` that the option is on. */
export type RequestIdsMark<TRequestIds> = IfOn<TRequestIds, { readonly requestIds: true }, unknown>;

/** The `failure` creator shows `requestReducer` the type of its errors. */
export type ToErrorMark<TToError> =
  unknown extends TToError ? unknown : { readonly toError: TToError };
