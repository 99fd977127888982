// Which paths a patch may touch.
import { quotePath, startsWithPattern, WILDCARD } from '@keytree/core';
import { parsePattern, type Pattern } from '../patterns/pattern';
import { read, type Draft } from './draft';
import { pointerOf, type Keys } from './pointer';
import { NOT_ALLOWED, patchError } from './progress';

export function readAllowed(caller: string, option: string, written: unknown): Pattern[] {
  if (!Array.isArray(written))
    throw new TypeError(`${caller}: ${option} must be an array of patterns.`);
  return written.map((pattern) => parsePattern(caller, pattern));
}

export function checkAllowed(draft: Draft, allowed: Pattern[], keys: Keys, option = 'allow'): void {
  if (allowed.some((pattern) => startsWithPattern(keys, pattern))) return;
  // `'/note'` is a valid path too, to the key of a route, so it can only be doubted here.
  const remedy =
    allowed.some(([first]) => `${first}`.startsWith('/')) ?
      'A pattern in allow is a path such as "lines.0", and not a pointer'
    : `Leave it out, or add it to ${option}`;
  throw patchError(draft, NOT_ALLOWED, `${quotePath(pointerOf(keys))} is not allowed. ${remedy}`);
}

/**
 * An insertion, a removal or a move at `keys` shifts the items of an array from there to the index
 * that `otherEnd` gives. This throws unless they are all allowed.
 */
export function checkShift(
  draft: Draft,
  allowed: Pattern[],
  keys: Keys,
  otherEnd: (length: number) => number,
): void {
  const listKeys = keys.slice(0, -1);
  const steps = allowed
    .filter(({ length }) => length <= keys.length)
    .filter((pattern) => startsWithPattern(listKeys, pattern.slice(0, listKeys.length)))
    .map((pattern) => pattern[listKeys.length]);
  // A pattern that ends above the items, or in a wildcard for them, allows every one.
  if (steps.some((step) => step === undefined || step === WILDCARD)) return;

  const list = read(draft, listKeys);
  if (!Array.isArray(list)) return;
  const ends = [indexAt(keys, list.length), otherEnd(list.length)];
  const [first, last] = [Math.min(...ends), Math.max(...ends)];
  const named = new Set(steps.map(String));
  for (let index = first; first < last && index <= last; index++) {
    if (!named.has(`${index}`))
      throw patchError(
        draft,
        NOT_ALLOWED,
        'it shifts an item that is not allowed. Replace the item',
      );
  }
}

/** The index that a path ends in, where `-` stands for `end`. */
export function indexAt(keys: Keys, end: number): number {
  const key = keys[keys.length - 1];
  return key === '-' ? end : Number(key);
}
