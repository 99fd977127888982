import { isIndex, type Key } from './key';

/** A backslash and the character that it makes plain, which may be a line break. */
const ESCAPE = /\\([\s\S])/g;

/** A path with neither of these is keys and dots alone. */
const BRACKET_OR_ESCAPE = /[[\\]/;

/**
 * What ends a key: a bracket that holds a quoted key (`["a.b"]`) or a bare one (`[0]`), a dot, or
 * the end of the path. The two groups are the quoted key and the bare key.
 */
const BOUNDARY = /\[(?:("[^"]*"|'[^']*')|([^[\]]+))]|\.|$/g;

/**
 * Splits a path into its keys. Every string is a path, and the data never affects the result.
 *
 * Dots separate keys, brackets hold an index or a key, and a backslash makes the next character
 * plain. An empty or unclosed bracket is plain text.
 *
 * @param path - A string such as `'rows[0].id'`.
 * @returns A new array of at least one key. An index in brackets is a number.
 * @throws `TypeError` if the path is no string.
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
  return BRACKET_OR_ESCAPE.test(path) ? splitAtBoundaries(path) : splitAtDots(path);
}

/** The fast route: most paths have dots alone, and this loop is quicker than `split`. */
function splitAtDots(path: string): string[] {
  const keys: string[] = [];
  let start = 0;
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', start)) {
    keys.push(path.slice(start, dot));
    start = dot + 1;
  }
  keys.push(path.slice(start));
  return keys;
}

function splitAtBoundaries(path: string): Key[] {
  const textAt = (from: number, to: number): string => path.slice(from, to).replace(ESCAPE, '$1');
  // With escapes blanked out, a boundary needs no nested repetition to find, so the search is
  // linear and cannot overflow the stack.
  const blanked = path.replace(ESCAPE, '__');
  const keys: Key[] = [];
  let start = 0;
  let followsBracket = false;

  for (;;) {
    BOUNDARY.lastIndex = start;
    // The end of the path always matches.
    const match = BOUNDARY.exec(blanked) as RegExpExecArray;
    const [boundary, quotedKey, bareKey] = match;
    const boundaryStart = match.index;
    const boundaryEnd = boundaryStart + boundary.length;
    const isBracket = boundary[0] === '[';

    // The text before the boundary is a key. It is empty in `a..b`, but `[0][1]` has none between.
    const hasText = boundaryStart > start;
    if (hasText || !(isBracket || followsBracket)) keys.push(textAt(start, boundaryStart));
    // `["0"]` is a name, even if it holds digits.
    if (quotedKey) keys.push(textAt(boundaryStart + '["'.length, boundaryEnd - '"]'.length));
    // `[0]` is an index, and `[id]` is a name.
    if (bareKey)
      keys.push(isIndex(bareKey) ? Number(bareKey) : textAt(boundaryStart + 1, boundaryEnd - 1));

    const isEndOfPath = boundary === '';
    if (isEndOfPath) return keys;
    start = boundaryEnd;
    followsBracket = isBracket;
  }
}
