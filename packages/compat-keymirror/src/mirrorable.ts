/** What the originals take for an object: functions too, but no arrays. */
export function isMirrorable(value: unknown): value is object {
  return Object(value) === value && !Array.isArray(value);
}

/** Throws what the originals throw, down to its class and wording, which callers may match on. */
export function assertMirrorable(caller: string, value: unknown): asserts value is object {
  if (!isMirrorable(value)) throw new Error(`${caller}(...): Argument must be an object.`);
}
