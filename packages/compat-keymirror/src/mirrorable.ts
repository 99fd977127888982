/** React's and fbjs's versions count a function as an object, but not an array. */
export function isMirrorable(value: unknown): value is object {
  return Object(value) === value && !Array.isArray(value);
}

/**
 * Throws the same error class and message as React's and fbjs's versions, since callers may match
 * on them.
 */
export function assertMirrorable(caller: string, value: unknown): asserts value is object {
  if (!isMirrorable(value)) throw new Error(`${caller}(...): Argument must be an object.`);
}
