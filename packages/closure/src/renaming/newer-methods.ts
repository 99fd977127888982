/** Methods of strings, iterators and maps that are newer than the compiler's externs. */
export const NEWER_METHODS: readonly string[] =
  'drop getOrInsert getOrInsertComputed isWellFormed take toArray toWellFormed'.split(' ');
