import { isIndex, joinPath, type AnyPath, type Key } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import { checkNotRoot } from '../base/root';
import type { BracketPath, DotPath } from './converted-path';
import { dotPath } from './dot-path';

/**
 * Converts a path to dot notation, as `pathsOf`, `issuePath` and react-hook-form write it.
 *
 * @param path - A string such as `'lines[0].qty'`, or an array of keys.
 * @returns A path that reads the same value. A literal path gives a literal type.
 * @throws `TypeError` for the path `[]`; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { toDotPath } from '@keytree/access';
 *
 * toDotPath('lines[0].qty'); // => 'lines.0.qty'
 * toDotPath(['hosts', 'a.b']); // => 'hosts.a\\.b'
 * ```
 */
export function toDotPath<const TPath extends AnyPath>(path: TPath): DotPath<TPath>;
export function toDotPath(path: AnyPath): string {
  return dotPath(keysToWrite('toDotPath', path));
}

/**
 * Converts a path so that each array index is in brackets, as TanStack Form writes it. With such a
 * path, `set` creates a missing list as an array.
 *
 * @param path - A string such as `'lines.0.qty'`, or an array of keys.
 * @returns A path that reads the same value. A literal path gives a literal type.
 * @throws `TypeError` for the path `[]`; `RangeError` for more than 500 keys.
 *
 * @example
 * ```ts
 * import { toBracketPath } from '@keytree/access';
 *
 * toBracketPath('lines.0.qty'); // => 'lines[0].qty'
 * ```
 */
export function toBracketPath<const TPath extends AnyPath>(path: TPath): BracketPath<TPath>;
export function toBracketPath(path: AnyPath): string {
  return joinPath(keysToWrite('toBracketPath', path).map((key) => (isIndex(key) ? +key : key)));
}

function keysToWrite(caller: string, path: AnyPath): readonly Key[] {
  const keys = keysOf(caller, path);
  checkNotRoot(caller, keys, 'name');
  return keys;
}
