import type { UnknownFunction } from './type-helpers';

/** Throws unless `type` can be an action's type. */
export function checkType(caller: string, type: unknown, subject: string): void {
  if (typeof type !== 'string' || type === '') {
    throw new TypeError(`${caller}: ${subject} must be a non-empty string.`);
  }
}

/** Throws unless `value` is a function. */
export function checkFunction(
  caller: string,
  value: unknown,
  subject: string,
): asserts value is UnknownFunction {
  if (typeof value !== 'function') throw new TypeError(`${caller}: ${subject} must be a function.`);
}

/** Throws unless `names` is an array of strings. */
export function checkNames(caller: string, names: unknown, subject: string): void {
  if (!Array.isArray(names)) throw new TypeError(`${caller}: ${subject} must be an array.`);
  const position = names.findIndex((name) => typeof name !== 'string');
  if (position >= 0) throw new TypeError(`${caller}: ${subject}[${position}] must be a string.`);
}
