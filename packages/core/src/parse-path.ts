import { isIndex, type Key } from './key';

/**
 * Splits a path into its keys. Every string is a path, and the data never affects the result.
 *
 * Dots separate keys, brackets hold an index or a key, and a backslash makes the next character
 * plain. An empty or unclosed bracket is plain text.
 *
 * @example
 * ```ts
 * import { parsePath } from '@keytree/core';
 *
 * parsePath('rows[0].id'); // => ['rows', 0, 'id']
 * parsePath('hosts["a.b"]'); // => ['hosts', 'a.b']
 * ```
 */
export function parsePath(path: string): Key[] {
  if (typeof path !== 'string') throw new TypeError('parsePath: the path must be a string.');
  const keys: Key[] = [];
  let start = 0;

  if (!/[[\\]/.test(path)) {
    // Most paths have dots alone, and this loop beats `split`.
    for (let dot; (dot = path.indexOf('.', start)) >= 0; start = dot + 1) {
      keys.push(path.slice(start, dot));
    }
    keys.push(path.slice(start));
    return keys;
  }

  const textAt = (from: number, to: number): string =>
    path.slice(from, to).replace(/\\(.)/gs, '$1');
  // With escapes blanked out, a boundary needs no nested repetition to find, so the search is
  // linear and cannot overflow the stack. A boundary is a bracket, a dot or the end.
  const boundaries = path
    .replace(/\\./gs, '__')
    .matchAll(/\[(?:("[^"]*"|'[^']*')|([^[\]]+))]|\.|$/g);
  let afterBracket: string | undefined;

  for (const { 0: boundary, 1: quoted, 2: bare, index } of boundaries) {
    const bracket = quoted ?? bare;
    // Two dots enclose an empty key; there is none beside a bracket.
    if (index > start || !(bracket ?? afterBracket)) keys.push(textAt(start, index));
    start = index + boundary.length;
    if (quoted) keys.push(textAt(index + 2, start - 2));
    if (bare) keys.push(isIndex(bare) ? +bare : textAt(index + 1, start - 1));
    afterBracket = bracket;
  }
  return keys;
}
