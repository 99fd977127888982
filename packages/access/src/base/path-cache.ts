// The keys of the string paths that were read lately. Most programs use the same few over and over.
import { parsePath, type Key } from '@keytree/core';

// Together these bound the cache's memory, whatever paths arrive.
const MAX_CACHED_PATHS = 2048;
const MAX_CACHED_LENGTH = 256;
// A full cache takes no more paths, since evicting on each miss costs more than parsing does.
// It starts afresh after this many misses, in case the program has moved on to other paths.
const MISSES_BEFORE_RESET = 65_536;
// Hashing a fresh string is a good part of a miss. After this many misses in a row the paths are
// evidently not repeating, so only a sample of them is looked up, until one is found.
const COLD_STREAK = 1024;
// A prime, so that the sample does not fall into step with a loop over a few paths.
const COLD_SAMPLE_INTERVAL = 61;

const cache = new Map<unknown, readonly Key[]>();
let missesWhileFull = 0;
let missesInARow = 0;

/**
 * The keys of a path, if the cache has them. None of them is `__proto__`, so a caller need not look
 * for it: `path-cache.test.ts` tests each caller that relies on that. They are shared with other
 * calls, so never change them or hand them to a user.
 */
export function cachedKeys(path: unknown): readonly Key[] | undefined {
  if (typeof path !== 'string') return undefined;
  const looksUp = missesInARow < COLD_STREAK || missesInARow % COLD_SAMPLE_INTERVAL === 0;
  const keys = looksUp ? cache.get(path) : undefined;
  missesInARow = keys ? 0 : missesInARow + 1;
  return keys;
}

/** Offers the cache the keys of a path that it did not have. */
export function offerToCache(path: string, keys: readonly Key[]): void {
  if (path.length > MAX_CACHED_LENGTH) return;
  if (cache.size >= MAX_CACHED_PATHS) {
    if (++missesWhileFull % MISSES_BEFORE_RESET === 0) cache.clear();
  } else if (!keys.includes('__proto__')) {
    // A path that was cut from a larger string, such as a request's body, keeps all of that alive,
    // and so do its keys. The name of a property is a string of its own. An object with no prototype
    // is a hash table: a plain one would use up the shapes that the program's own objects need.
    for (const detached in { __proto__: null, [path]: true }) {
      // This stores a copy. If the parser's own arrays lived long, V8 would allocate all its later
      // ones in the old generation, which is slower to collect.
      cache.set(detached, parsePath(detached).slice());
    }
  }
}
