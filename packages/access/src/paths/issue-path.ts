import { isKey, isObject, type Key } from '@keytree/core';
import { dotPath } from './dot-path';

/** The part of a Standard Schema issue that says where it is. */
interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

/**
 * Gives the path of a validation issue from zod, valibot or any other Standard Schema library.
 * It is written as `pathsOf` writes it, so it equals the name of a form field.
 *
 * @param issue - One of the `issues` of a failed validation.
 * @returns The path, or `undefined` for an issue of the root. No path can hold a symbol, or an
 * object that is a key of a `Map`, so the path ends before one.
 * @throws `TypeError` for anything but an issue, such as the whole list of them.
 *
 * @example
 * ```ts
 * import { issuePath } from '@keytree/access';
 *
 * issuePath({ message: 'Too low', path: ['lines', 0, 'count'] }); // => 'lines.0.count'
 * issuePath({ message: 'Not an object' }); // => undefined
 * ```
 */
export function issuePath(issue: Issue): string | undefined {
  // An error object or a list has no path, and would pass for an issue of the root.
  const isIssue =
    isObject(issue) && !Array.isArray(issue) && !('issues' in issue && issue instanceof Error);
  const segments = isIssue ? (issue.path ?? []) : undefined;
  if (!Array.isArray(segments)) {
    throw new TypeError('issuePath: pass one issue, whose path is an array if it has one.');
  }
  const keys: Key[] = [];
  for (const segment of segments) {
    const key: unknown = isObject(segment) && 'key' in segment ? segment.key : segment;
    if (!isKey(key)) break;
    keys.push(key);
  }
  return keys.length > 0 ? dotPath(keys) : undefined;
}
