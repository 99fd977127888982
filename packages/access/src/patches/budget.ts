// What a patch may cost. Each value that it brings, copies or moves is checked against the limits.
import { overLimit, type Key } from '@keytree/core';
import { childKeys, isBranch } from '../base/branch';
import { shallowCopy } from '../base/copy';
import { countContents } from '../compare/count-contents';
import type { Draft } from './draft';
import { jsonSize } from './json';
import { nameOf } from './progress';

/** How many characters of JSON a patch may copy, beyond the size of the root. */
const COPY_ALLOWANCE = 1_000_000;

/** Throws if a value that is to stand at `keys` is circular, too deep or too large. */
export function admit({ trail }: Draft, keys: readonly Key[], value: unknown): void {
  trail.keys = keys.slice();
  trail.ancestors = [];
  countContents(trail, value);
}

/**
 * Makes the function that copies the values of one patch, which must have been admitted. A few
 * characters of a patch can double the tree, so a copy is paid for by its size.
 */
export function copier(draft: Draft): (value: unknown) => unknown {
  const { root } = draft;
  let copied = 0;
  let rootSize: number | undefined;
  return (value) => {
    copied += jsonSize(value);
    if (copied > COPY_ALLOWANCE && copied > COPY_ALLOWANCE + (rootSize ??= jsonSize(root))) {
      const limit = `the root's size and ${COPY_ALLOWANCE} characters`;
      throw overLimit(nameOf(draft), 'what the patch copies', limit, 'Add the values instead');
    }
    return deepCopy(value);
  };
}

function deepCopy(value: unknown): unknown {
  if (!isBranch(value)) return value;
  const copy = shallowCopy(value);
  for (const key of childKeys(copy)) if (isBranch(copy[key])) copy[key] = deepCopy(copy[key]);
  return copy;
}

/**
 * Checks the depth of each moved value where it has ended up. To check at each move would let a short
 * patch have one large value counted again and again.
 */
export function admitMoved(draft: Draft, node: unknown, keys: Key[]): void {
  if (draft.moved.has(node)) {
    draft.position = draft.moved.get(node);
    admit(draft, keys, node);
  } else if (isBranch(node) && draft.owned.has(node)) {
    for (const key of childKeys(node)) {
      keys.push(key);
      admitMoved(draft, node[key], keys);
      keys.pop();
    }
  }
}
