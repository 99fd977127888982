// A long key over many leaves is repeated in each of their paths, so a small tree can ask for
// gigabytes of text. These limits hold wherever paths are written out in full.
import { overLimit, quotePath } from './errors';

/** V8 hashes a string of over 16,383 characters by its length alone, so such keys all collide. */
const MAX_PATH_LENGTH = 16_000;
const MAX_TEXT_LENGTH = 200_000_000;

/**
 * Makes a check that is given each path of one call, and returns it if it is within the limits.
 * @internal
 */
export function textCheck(caller: string): (path: string) => string {
  let length = 0;
  return (path) => {
    length += path.length;
    if (path.length > MAX_PATH_LENGTH)
      throw overLimit(caller, quotePath(path), `${MAX_PATH_LENGTH} characters`, 'Use shorter keys');
    if (length > MAX_TEXT_LENGTH)
      throw overLimit(caller, quotePath(path), `${MAX_TEXT_LENGTH} characters in all`);
    return path;
  };
}
