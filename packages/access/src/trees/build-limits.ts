// A short name can ask for a large tree: `a[99999999]`, or 500 levels of `[0]`. These keep the
// memory of `unflatten` in proportion to its input.
import { MAX_VALUES, overLimit, quotePath, type Key } from '@keytree/core';
import { keysOf } from '../base/keys-of';
import type { Container } from '../base/read-key';
import { MAX_GAP } from '../write/check-write';

interface BuildLimits {
  beforeAdding: (parent: Container, key: Key) => void;
  afterEntry: (name: string) => void;
}

/** A tree that reaches this many values has all its names counted, before more of it is built. */
const LARGE = 500_000;

export function createBuildLimits(caller: string, names: readonly string[]): BuildLimits {
  let entriesLeft = names.length;
  let values = 0;
  let holes = 0;

  return {
    beforeAdding(parent, key) {
      if (++values === LARGE) checkValueCount(caller, names);
      if (Array.isArray(parent)) holes += +key < parent.length ? -1 : +key - parent.length;
    },
    afterEntry(name) {
      // Entries come in any order, and each that is still to come may fill one hole.
      if (holes - --entriesLeft > MAX_GAP)
        throw overLimit(caller, quotePath(name), `${MAX_GAP} holes in arrays`, 'Use an object');
    },
  };
}

/** Once the names are sorted, each adds a value for every key that it does not share with the one before. */
function checkValueCount(caller: string, names: readonly string[]): void {
  let previous: readonly Key[] = [];
  let values = 0;
  for (const name of [...names].sort()) {
    const keys = keysOf(caller, name);
    let shared = 0;
    while (shared < keys.length && keys[shared] === previous[shared]) shared++;
    values += keys.length - shared;
    if (values > MAX_VALUES) throw overLimit(caller, quotePath(name), `${MAX_VALUES} values`);
    previous = keys;
  }
}
