/** The error for a path that is over a limit. It is worded like the one from core's walker. */
export function overLimit(
  caller: string,
  path: unknown,
  limit: string,
  remedy = 'Split the tree',
): RangeError {
  return new RangeError(`${caller}: "${path}" is over the limit of ${limit}. ${remedy}.`);
}
