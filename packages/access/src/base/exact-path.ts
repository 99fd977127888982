// Paths that mean the same as a pattern: written as `joinPath` writes them, but with `\*` for `*`.
import { escapeKey, type Key } from '@keytree/core';

export function exactKey(key: string): string {
  return key === '*' ? '\\*' : escapeKey(key);
}

/** The text that `keys[depth]` adds to the path of the keys before it. Each number is an index. */
export function exactStep(key: Key, depth: number, keys: readonly Key[]): string {
  if (typeof key === 'string') return depth > 0 ? `.${exactKey(key)}` : exactKey(key);
  // An empty key before a bracket is written as `[""]`, or `parsePath` would not see it.
  return keys[depth - 1] === '' ? `[""][${key}]` : `[${key}]`;
}

export function exactPath(keys: readonly Key[]): string {
  return keys.map(exactStep).join('');
}
