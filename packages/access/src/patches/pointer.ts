// JSON Pointers (RFC 6901): a slash before each key, with `~0` for `~` and `~1` for `/`.
import { MAX_DEPTH, type Key } from '@keytree/core';

/** The keys that a pointer names. */
export type Keys = readonly string[];

/** The text that a key adds to the pointer of its parent. */
export function pointerStep(key: Key): string {
  const text = `${key}`;
  // The fast route: few keys need an escape, and a search costs less than a replacement.
  if (!text.includes('~') && !text.includes('/')) return `/${text}`;
  return `/${text.replace(/~/g, '~0').replace(/\//g, '~1')}`;
}

export function pointerOf(keys: readonly Key[]): string {
  return keys.map(pointerStep).join('');
}

export function isPointer(text: unknown): text is string {
  return typeof text === 'string' && !/^[^/]|~(?![01])/.test(text);
}

/** The keys of a pointer. It stops at one more than a path may have. */
export function parsePointer(pointer: string): string[] {
  const keys = pointer.split('/', MAX_DEPTH + 2).slice(1);
  if (!pointer.includes('~')) return keys;
  return keys.map((key) => key.replace(/~1/g, '/').replace(/~0/g, '~'));
}
