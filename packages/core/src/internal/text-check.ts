// A long key over many leaves is repeated in each of their paths, so a small tree can ask for
// gigabytes of text. These limits hold wherever paths are written out in full.
import { overLimit, quotePath } from './errors';

const MAX_TEXT_LENGTH = 200_000_000;

// V8 hashes a string of over 16,383 characters by its length alone. As keys, such paths of one
// length all collide, and each is compared with those before it.
const MAX_HASHED_LENGTH = 16_383;
const MAX_COLLISIONS = 500;

/**
 * Makes a check that is given each path of one call, and returns it if it is within the limits.
 * @internal
 */
export function textCheck(caller: string): (path: string) => string {
  let total = 0;
  const countByLength: Record<number, number> = {};
  return (path) => {
    const { length } = path;
    total += length;
    if (total > MAX_TEXT_LENGTH)
      throw overLimit(caller, quotePath(path), `${MAX_TEXT_LENGTH} characters in all`);
    if (length > MAX_HASHED_LENGTH) {
      const count = (countByLength[length] = (countByLength[length] ?? 0) + 1);
      const limit = `${MAX_COLLISIONS} paths of ${length} characters`;
      if (count > MAX_COLLISIONS)
        throw overLimit(caller, quotePath(path), limit, 'Use shorter keys');
    }
    return path;
  };
}
