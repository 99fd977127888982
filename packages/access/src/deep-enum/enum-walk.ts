import { escapeKey, isPlainObject, type WalkOptions } from '@keytree/core';

/**
 * The walk options of the deep-enum functions. Only plain objects are branches, and keys are
 * escaped so that `get` can read every path.
 */
export function enumWalk(caller: string): WalkOptions {
  return { caller, isBranch: isPlainObject, spellKey: escapeKey };
}
