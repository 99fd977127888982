import { isIndex, isKey, type Key } from './key';

/**
 * Escapes one key so that it stays one key in a path: `.`, `[` and `\` get a backslash.
 *
 * @param key - A property name or a number.
 * @returns The key as it is written in a path.
 * @throws `TypeError` for anything but a string or a number.
 *
 * @example
 * ```ts
 * import { escapeKey } from '@keytree/core';
 *
 * escapeKey('a.b'); // => 'a\\.b'
 * `hosts.${escapeKey('a.b')}`; // => 'hosts.a\\.b'
 * ```
 */
export function escapeKey(key: Key): string {
  if (!isKey(key)) throw new TypeError('escapeKey: the key must be a string or a number.');
  const text = `${key}`;
  // The fast route: few keys need an escape, and a test costs less than a replacement.
  return /[.[\\]/.test(text) ? escapeText(text) : text;
}

function escapeText(key: Key): string {
  return `${key}`.replace(/[.[\\]/g, '\\$&');
}

/** Joins keys with dots alone, as in `rows.0.id`. */
export function dotPath(keys: readonly Key[]): string {
  return keys.map(escapeText).join('.');
}

/**
 * Joins keys into the path that `parsePath` turns back into them.
 * A number that is not an array index, such as `-1`, is written as the property name it stands for.
 *
 * @param keys - Property names and array indexes, from the root down.
 * @returns The path, with each index in brackets and each name escaped.
 * @throws `TypeError` for an empty list, which has no path, and for any other kind of key.
 *
 * @example
 * ```ts
 * import { joinPath } from '@keytree/core';
 *
 * joinPath(['rows', 0, 'id']); // => 'rows[0].id'
 * joinPath(['hosts', 'a.b']); // => 'hosts.a\\.b'
 * ```
 */
export function joinPath(keys: readonly Key[]): string {
  if (!Array.isArray(keys) || keys.length === 0) {
    throw new TypeError('joinPath: pass an array of at least one key.');
  }
  let path = '';
  for (const [position, key] of keys.entries()) {
    if (!isKey(key)) {
      throw new TypeError(
        `joinPath: the key at position ${position} must be a string or a number.`,
      );
    }
    const dot = position > 0 ? '.' : '';
    if (needsBrackets(key)) path += `[${key}]`;
    // An empty key before a bracket is written as `[""]`, or `parsePath` would not see it.
    else if (key === '' && needsBrackets(keys[position + 1])) path += `${dot}[""]`;
    else path += dot + escapeKey(key);
  }
  return path;
}

function needsBrackets(key: unknown): boolean {
  return typeof key === 'number' && isIndex(key);
}
