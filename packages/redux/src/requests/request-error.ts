import { isObject } from '@keytree/core';

/**
 * The default payload of a failed request: the error's name, message and code. It holds only
 * strings, so it can be serialised.
 *
 * @example
 * ```ts
 * import type { RequestError } from '@keytree/redux';
 *
 * const canRetry = (error: RequestError): boolean => error.code === 'ETIMEDOUT';
 * canRetry({ name: 'Error', message: 'No answer', code: 'ETIMEDOUT' }); // => true
 * ```
 */
export type RequestError = {
  /** The error's name, or `'Error'` if it has none. */
  name: string;
  /** The error's message. A thrown string is its own message. */
  message: string;
  /** The error's code, if that is a string. */
  code?: string;
};

/**
 * Reads the properties one by one, since anything can be thrown, and an error from another realm
 * fails `instanceof Error`.
 */
export function toRequestError(reason: unknown): RequestError {
  const thrown: Partial<Record<keyof RequestError, unknown>> =
    isObject(reason) ? reason : { message: String(reason) };
  const { name, message, code } = thrown;
  const error: RequestError = {
    name: typeof name === 'string' ? name : 'Error',
    message: typeof message === 'string' ? message : 'The request failed with no message.',
  };
  if (typeof code === 'string') error.code = code;
  return error;
}
