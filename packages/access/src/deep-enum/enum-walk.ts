import { escapeKey, isPlainObject, type WalkOptions } from '@keytree/core';

/** How enums and listings walk: only plain objects are branches, and every path reads back. */
export function enumWalk(caller: string): WalkOptions {
  return { caller, isBranch: isPlainObject, spellKey: escapeKey };
}
