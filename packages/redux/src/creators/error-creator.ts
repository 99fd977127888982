import { checkType } from '../checks';
import { toCreator, type CreatorMembers } from './creator';

/**
 * An action creator whose actions hold an `error`, as `errorCreator` returns it. Each action has
 * the error type of the call that made it.
 *
 * @example
 * ```ts
 * import { errorCreator, type ErrorCreator } from '@keytree/redux';
 *
 * const saveFailed: ErrorCreator<'SAVE_FAILED', string> = errorCreator('SAVE_FAILED');
 * // @ts-expect-error The error is a string.
 * saveFailed(507);
 * ```
 */
export interface ErrorCreator<TType extends string, TError = unknown> extends CreatorMembers<{
  type: TType;
  error: TError | true;
}> {
  <TArgs extends [error?: TError | undefined]>(
    ...args: TArgs
  ): { type: TType; error: OrTrue<TArgs[0]> };
}

/** A call with no argument gives `error: true`. */
type OrTrue<TError> = TError extends undefined ? true : TError;

/**
 * Makes an action creator whose actions hold its argument as `error`, or `true` when there is none.
 *
 * An action with an argument is not a Flux Standard Action error, which has `error: true` and the
 * error as its payload.
 *
 * To fix the error's type, pass both type arguments: `errorCreator<'FAILED', string>('FAILED')`.
 *
 * @param type - The type of its actions.
 * @returns A creator of `{ type, error }`.
 * @throws `TypeError` unless `type` is a non-empty string.
 *
 * @example
 * ```ts
 * import { errorCreator } from '@keytree/redux';
 *
 * const saveFailed = errorCreator('SAVE_FAILED');
 * saveFailed('disk full'); // => { type: 'SAVE_FAILED', error: 'disk full' }
 * saveFailed(); // => { type: 'SAVE_FAILED', error: true }
 * ```
 */
export function errorCreator<TType extends string, TError = unknown>(
  type: TType,
): ErrorCreator<TType, TError>;
export function errorCreator(type: string): unknown {
  checkType('errorCreator', type, 'the type');
  return toCreator(type, (error = true) => ({ type, error }));
}
