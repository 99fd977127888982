import { escapeKey, type Key } from '@keytree/core';

/** Joins keys with dots alone, as form libraries do: `rows.0.id`. */
export function dotPath(keys: readonly Key[]): string {
  return keys.map(escapeKey).join('.');
}
