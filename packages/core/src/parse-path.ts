import { isIndex, type Key } from './key';

/** A backslash and the character that it makes plain, which may be a line break. */
const ESCAPE = /\\([\s\S])/g;

/** A bracket that holds a key, which is quoted (`["a.b"]`) or bare (`[0]`). */
const BRACKET = /\[(?:"[^"]*"|'[^']*'|[^[\]]+)]/y;
const QUOTED = /^(?:"[^"]*"|'[^']*')$/;

// The character codes of `.` and `[`.
const DOT = 46;
const OPEN = 91;

/**
 * Splits a path into its keys. Every string is a path, and the data never affects the result.
 *
 * Dots separate keys, brackets hold an index or a key, and a backslash makes the next character
 * plain. An empty or unclosed bracket is plain text.
 *
 * @param path - A string such as `'rows[0].id'`.
 * @returns A new array of at least one key. An index in brackets is a number.
 * @throws `TypeError` if the path is not a string.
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
  const hasEscape = path.includes('\\');
  // With escapes blanked out, a bracket needs no nested repetition to match, so the search is
  // linear and cannot overflow the stack.
  const blanked = hasEscape ? path.replace(ESCAPE, '__') : path;
  const textAt = (from: number, to: number): string =>
    hasEscape ? path.slice(from, to).replace(ESCAPE, '$1') : path.slice(from, to);
  const keys: Key[] = [];
  let start = 0;
  let followsBracket = false;

  for (let at = 0; at <= path.length; at++) {
    // The end of the path ends a key, as a dot does.
    const code = at < path.length ? blanked.charCodeAt(at) : DOT;
    const isBracket = code === OPEN && ((BRACKET.lastIndex = at), BRACKET.test(blanked));
    if (!isBracket && code !== DOT) continue;

    // The text before is a key. It is empty in `a..b`, but `[0][1]` has none between.
    if (at > start || !(isBracket || followsBracket)) keys.push(textAt(start, at));
    if (isBracket) {
      start = at + 1;
      at = BRACKET.lastIndex - 1;
      const inner = blanked.slice(start, at);
      // `[0]` is an index. `["0"]` and `[id]` are names.
      keys.push(
        isIndex(inner) ? +inner
        : QUOTED.test(inner) ? textAt(start + 1, at - 1)
        : textAt(start, at),
      );
    }
    start = at + 1;
    followsBracket = isBracket;
  }
  return keys;
}
