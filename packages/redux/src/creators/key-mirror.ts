import { checkNames } from '../checks';
import { fromEntries } from '../objects';

/**
 * Turns a list of names into an object whose values repeat its keys.
 *
 * @param names - The keys.
 * @returns An object in which each value is its own key, with that literal type.
 * @throws `TypeError` unless `names` is an array of strings.
 *
 * @example
 * ```ts
 * import { keyMirror } from '@keytree/redux';
 *
 * keyMirror(['PLAY', 'PAUSE']); // => { PLAY: 'PLAY', PAUSE: 'PAUSE' }
 * ```
 */
export function keyMirror<TName extends string>(names: readonly TName[]): { [K in TName]: K };
export function keyMirror(names: readonly string[]): unknown {
  checkNames('keyMirror', names, 'names');
  return fromEntries(names.map((name) => [name, name]));
}
