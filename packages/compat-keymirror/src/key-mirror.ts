import { setOwn } from '@keytree/core';
import { assertMirrorable } from './mirrorable';

/**
 * Returns an object whose values repeat its keys, as React's `keyMirror` did.
 * The values of `object` are never read.
 *
 * @param object - The object whose own enumerable string keys are mirrored.
 * @returns A new object with the same keys.
 * @throws `Error` for an array or a primitive.
 *
 * @example
 * ```ts
 * import keyMirror from '@keytree/compat-keymirror';
 *
 * keyMirror({ OPEN: null, CLOSED: null }); // => { OPEN: 'OPEN', CLOSED: 'CLOSED' }
 * ```
 */
export function keyMirror<TObject>(object: TObject): { [K in keyof TObject]: KeyName<K> };
export function keyMirror(object: unknown): object {
  assertMirrorable('keyMirror', object);
  const mirrored = {};
  for (const key in object) {
    if (Object.prototype.hasOwnProperty.call(object, key)) setOwn(mirrored, key, key);
  }
  return mirrored;
}

/** A numeric key is a string at run time. */
type KeyName<TKey> =
  TKey extends number ? `${TKey}`
  : // Inside a generic function, TypeScript judges this type by all possible keys, `symbol` among
  // them. This lets it pass for the key itself there, as it did with `@types/keymirror`.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  symbol extends TKey ? any
  : TKey;
