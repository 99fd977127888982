// The option `rowKey` of `diff`.
import { isObject } from '@keytree/core';
import { readKey } from '../read/read-key';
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
  /** For each id that has `toJSON`, what it is compared by. */
  const written = new Map<unknown, unknown>();

  return {
    idOf(item) {
      const id: unknown = isObject(item) ? read(item) : undefined;
      const json = jsonOf(id);
      if (Object.is(json, id)) return id ?? undefined;
      written.set(id, isObject(json) ? JSON.stringify(json) : (json ?? id));
      return written.get(id);
    },
    areSameId: (old, now) => written.has(old) && written.get(old) === written.get(now),
  };
}
