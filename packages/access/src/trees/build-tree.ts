import { hasOwn, isObject, quotePath, setSparse, type Key } from '@keytree/core';
import type { Container } from '../base/read-key';
import { checkWrite } from '../write/check-write';
import { createBuildLimits } from './build-limits';

/** Two lists, which take a fraction of the memory of a list of pairs. */
export interface Entries {
  names: readonly string[];
  values: readonly unknown[];
}

/** Builds the tree of `unflatten`. The first key that a branch gets decides whether it is an array. */
export function buildTree(
  caller: string,
  { names, values }: Entries,
  keysOfName: (name: string) => readonly Key[],
): unknown {
  const limits = createBuildLimits(caller, names);
  // The objects that are values and so are never entered: those given, and the lists of repeats.
  const leaves = new Map<unknown, 'given' | 'repeats'>();
  const isBranch = (node: unknown): boolean => isObject(node) && !leaves.has(node);
  let root: Container | undefined;

  /** The error for a name and the first one that has the same first `depth` keys. */
  function conflict(name: string, depth: number): Error {
    const startOf = (each: string): string => JSON.stringify(keysOfName(each).slice(0, depth));
    const start = startOf(name);
    const other = names.find((each) => startOf(each) === start) as string;
    return new TypeError(
      `${caller}: ${quotePath(other)} and ${quotePath(name)} cannot both be set. Rename one.`,
    );
  }

  function repeat(parent: Container, key: Key, value: unknown): void {
    const held = parent[key];
    if (leaves.get(held) === 'repeats') {
      (held as unknown[]).push(value);
    } else {
      parent[key] = [held, value];
      leaves.set(parent[key], 'repeats');
    }
  }

  for (const [position, name] of names.entries()) {
    const value = values[position];
    const keys = keysOfName(name);
    if (isObject(value)) leaves.set(value, 'given');
    let parent = (root ??= branchFor(keys[0]));

    for (let depth = 0; depth < keys.length; depth++) {
      const key = keys[depth] as Key;
      const isLast = depth === keys.length - 1;
      if (Array.isArray(parent) !== (typeof key === 'number')) throw conflict(name, depth);
      if (key === '__proto__') checkWrite(caller, parent, keys, depth);

      if (!hasOwn(parent, key)) {
        limits.beforeAdding(parent, key);
        const child = isLast ? value : branchFor(keys[depth + 1]);
        // The holes of an array are limited, and later entries fill them, so it is best left dense.
        if (typeof key === 'number') parent[key] = child;
        else setSparse(parent, key, child);
      } else if (isBranch(parent[key]) === isLast) {
        throw conflict(name, depth + 1);
      } else if (isLast) {
        repeat(parent, key, value);
      }
      parent = parent[key] as Container;
    }
    limits.afterEntry(name);
  }
  return root ?? {};
}

function branchFor(key: Key | undefined): Container {
  return (typeof key === 'number' ? [] : {}) as Container;
}
