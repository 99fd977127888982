import { isIndex, type Key } from './key';

/** A backslash and the character that it makes plain, which may be a line break. */
const ESCAPE = /\\([\s\S])/g;

/** What ends a key: a bracket with a quoted or a bare key in it, a dot, or the end of the path. */
const BOUNDARY = /\[(?:("[^"]*"|'[^']*')|([^[\]]+))]|\.|$/g;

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
  return /[[\\]/.test(path) ? splitAtBoundaries(path) : splitAtDots(path);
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
    const end = match.index + boundary.length;
    const isBracket = boundary.length > 1;

    // Two dots enclose an empty key; there is none beside a bracket.
    if (match.index > start || !(isBracket || followsBracket))
      keys.push(textAt(start, match.index));
    if (quotedKey) keys.push(textAt(match.index + 2, end - 2));
    if (bareKey) keys.push(isIndex(bareKey) ? +bareKey : textAt(match.index + 1, end - 1));
    if (boundary === '') return keys;
    start = end;
    followsBracket = isBracket;
  }
}
