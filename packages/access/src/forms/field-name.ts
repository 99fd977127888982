// A field's name is a path, which may end in `[]`.
import { parsePath, quotePath, type Key } from '@keytree/core';
import { cachedKeys, offerToCache } from '../base/path-cache';

export const caller = 'parseForm';

export interface FieldName {
  keys: readonly Key[];
  /** Whether the name ends in `[]`. */
  isList: boolean;
}

const ESCAPE = /\\[\s\S]/g;
const QUOTED_KEY = /\[(?:"[^"]*"|'[^']*')]/g;

/** Reads the name of a field, and throws for `__proto__` or a misplaced `[]`. */
export function readFieldName(name: string): FieldName {
  const path = withoutListMark(name);
  const keys = cachedKeys(path) ?? parseAndCache(path);
  if (keys.includes('__proto__')) {
    throw new TypeError(`${caller}: ${quotePath(name)} has the unsafe key "__proto__". Rename it.`);
  }
  return { keys, isList: path !== name };
}

/** Most requests post the same field names, so the parsed keys are cached. */
function parseAndCache(path: string): readonly Key[] {
  const keys = parsePath(path);
  offerToCache(path, keys);
  return keys;
}

/** The name without the `[]` at its end. Brackets that are escaped or quoted are part of a key. */
export function withoutListMark(name: string): string {
  if (!name.includes('[]')) return name;
  const bare = name.replace(ESCAPE, '_').replace(QUOTED_KEY, '_');
  const mark = bare.indexOf('[]');
  if (mark < 0) return name;
  if (mark === bare.length - '[]'.length) return name.slice(0, -'[]'.length);
  throw new TypeError(
    `${caller}: ${quotePath(name)} has [] before its end. Number the rows, as in "rows[0][name]".`,
  );
}
