// The option `rowKey` of `diff`.
import { isObject } from '@keytree/core';
import { readKey } from '../base/read-key';
import { jsonOf } from './json';
import type { IdOf } from './match-items';

export interface RowIds {
  idOf: IdOf | undefined;
  /** Whether two objects were both read as ids, and are the same one, as two ObjectIds can be. */
  areSameId: (old: unknown, now: unknown) => boolean;
}

export function rowIds(caller: string, rowKey: unknown): RowIds {
  if (rowKey === undefined) return { idOf: undefined, areSameId: () => false };
  if (typeof rowKey !== 'string' && typeof rowKey !== 'function')
    throw new TypeError(`${caller}: rowKey must be a property name or a function.`);
  const read = typeof rowKey === 'string' ? (row: object) => readKey(row, rowKey) : rowKey;
  /** For each id that is an object, what it is compared by. */
  const written = new Map<unknown, unknown>();

  return {
    idOf(item) {
      const id: unknown = isObject(item) ? read(item) : undefined;
      if (!isObject(id)) return id ?? undefined;
      written.set(id, writtenForm(id));
      return written.get(id);
    },
    areSameId: (old, now) => written.has(old) && written.get(old) === written.get(now),
  };
}

/** What `toJSON` makes of an id, as a value that a map can find. With no such form, it is the id itself. */
function writtenForm(id: object): unknown {
  try {
    const json = jsonOf(id) ?? id;
    return json !== id && isObject(json) ? JSON.stringify(json) : json;
  } catch {
    return id;
  }
}
