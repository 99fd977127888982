// Finds the wildcards of a pattern at run time. `PatternSteps` does the same in types.
import type { Key } from '../key';
import { parsePath } from '../parse-path';

/**
 * Stands for a bare `*`. No path can hold it, since a key is a string or a number.
 * @internal
 */
export const WILDCARD = null;

/** A star that is escaped or quoted, and so is no wildcard. */
const PLAIN_STAR = /([\\"'])\*/g;

/**
 * The parsed `keys` of a `pattern`, with `WILDCARD` in the place of each bare `*`.
 * @internal
 */
export function markWildcards(
  pattern: string,
  keys: readonly Key[],
): readonly (Key | typeof WILDCARD)[] {
  if (!keys.includes('*')) return keys;
  // Replacing an escaped star with `_` leaves the keys in the same positions, so the lists line up.
  const hidden = pattern.replace(PLAIN_STAR, '$1_');
  const bareKeys = hidden === pattern ? keys : parsePath(hidden);
  return keys.map((key, depth) => (bareKeys[depth] === '*' ? WILDCARD : key));
}

/**
 * Whether some keys are at or below a pattern. The index `0` and the key `'0'` are the same.
 * @internal
 */
export function startsWithPattern(
  keys: readonly Key[],
  pattern: readonly (Key | typeof WILDCARD)[],
): boolean {
  return (
    keys.length >= pattern.length &&
    pattern.every((step, depth) => step === WILDCARD || `${step}` === `${keys[depth]}`)
  );
}
