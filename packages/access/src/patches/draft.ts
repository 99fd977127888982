// The tree that a patch is making. A container is copied when it is first written to, and the copy
// is changed in place from then on. So the input stays as it was, even if a later operation fails.
import { hasOwn, isIndex, isPlainObject, overLimit, quotePath, setSparse } from '@keytree/core';
import type { Container } from '../read/read-key';
import { startTrail, type Trail } from '../trees/trail';
import { finishCopy, startCopy } from '../write/copy';
import { countContents, isBranch, MAX_SHIFTS } from './limits';
import { pointerStep } from './pointer';

export interface Draft {
  root: unknown;
  /** The copies that may be changed in place, each with the container that it was made from. */
  copies: Map<unknown, Container>;
  /** Counts the values that the patch brings. */
  trail: Trail;
  shifts: number;
}

type Keys = readonly string[];

export function startDraft(root: unknown, caller: () => string): Draft {
  return { root, copies: new Map(), trail: startTrail(caller), shifts: 0 };
}

export function finishDraft({ root, copies }: Draft): unknown {
  copies.forEach((original, copy) => finishCopy(copy as Container, original));
  return root;
}

export function read(draft: Draft, keys: Keys): unknown {
  let node = draft.root;
  keys.forEach((key, depth) => {
    assertChild(draft, node, keys, depth);
    node = node[key];
  });
  return node;
}

export function replace(draft: Draft, keys: Keys, value: unknown): void {
  const key = keys[keys.length - 1];
  if (key === undefined) {
    draft.root = value;
    return;
  }
  const parent = writableParent(draft, keys);
  assertChild(draft, parent, keys, keys.length - 1);
  parent[key] = value;
}

export function add(draft: Draft, keys: Keys, value: unknown): void {
  const key = keys[keys.length - 1];
  if (key === undefined) return replace(draft, keys, value);
  const parent = writableParent(draft, keys);
  if (!Array.isArray(parent)) return setSparse(parent, key, value);
  const isAtEnd = key === '-' || key === `${parent.length}`;
  if (!isAtEnd) assertChild(draft, parent, keys, keys.length - 1);
  splice(draft, parent, isAtEnd ? parent.length : +key, 0, value);
}

export function remove(draft: Draft, keys: Keys): void {
  const key = keys[keys.length - 1];
  if (key === undefined)
    throw new TypeError(`${draft.trail.caller()}: cannot remove the root. Replace it with null.`);
  const parent = writableParent(draft, keys);
  assertChild(draft, parent, keys, keys.length - 1);
  if (Array.isArray(parent)) splice(draft, parent, +key, 1);
  else Reflect.deleteProperty(parent, key);
}

/**
 * Checks a value that is to stand at `keys` against the limits. It may stand elsewhere too, so no
 * copy within it is changed in place any more.
 */
export function admit({ trail, copies }: Draft, keys: Keys, value: unknown): void {
  trail.keys = keys.slice();
  trail.ancestors = [];
  countContents(trail, value, (branch) => {
    const original = copies.get(branch);
    if (original) finishCopy(branch, original);
    copies.delete(branch);
  });
}

/** Throws unless `keys[depth]` is in the node. As in JSON, a property that holds `undefined` is not. */
function assertChild(
  draft: Draft,
  node: unknown,
  keys: Keys,
  depth: number,
): asserts node is Container {
  const key = keys[depth] as string;
  const isThere =
    Array.isArray(node) ?
      isIndex(key) && +key < node.length
    : isPlainObject(node) && hasOwn(node, key) && node[key] !== undefined;
  if (!isThere) throw leadsNowhere(draft, node, keys, depth);
}

function leadsNowhere({ trail }: Draft, node: unknown, keys: Keys, depth: number): TypeError {
  const quote = (length: number): string =>
    length > 0 ? quotePath(keys.slice(0, length).map(pointerStep).join('')) : 'the root';
  const problem =
    isBranch(node) ?
      `${quote(depth + 1)} does not exist`
    : `${quote(depth)} is no plain object or array`;
  return new TypeError(`${trail.caller()}: ${problem}. Make the patch from the current data.`);
}

/** The container of the last key, as a copy that the draft holds and may change. */
function writableParent(draft: Draft, keys: Keys): Container {
  let node = (draft.root = writable(draft, draft.root, keys, 0));
  for (let depth = 0; depth < keys.length - 1; depth++) {
    const key = keys[depth] as string;
    assertChild(draft, node, keys, depth);
    node = node[key] = writable(draft, node[key], keys, depth + 1);
  }
  return node;
}

function writable(draft: Draft, node: unknown, keys: Keys, depth: number): Container {
  if (draft.copies.has(node)) return node as Container;
  if (!isBranch(node)) throw leadsNowhere(draft, node, keys, depth);
  const copy = startCopy(node);
  draft.copies.set(copy, node);
  return copy;
}

function splice(
  draft: Draft,
  list: unknown[],
  index: number,
  gone: number,
  ...items: unknown[]
): void {
  draft.shifts += list.length - index;
  if (draft.shifts > MAX_SHIFTS) {
    const limit = `${MAX_SHIFTS} shifted items`;
    throw overLimit(draft.trail.caller(), 'the patch', limit, 'Replace the whole array');
  }
  // The copy of a subclass has no methods yet.
  Array.prototype.splice.call(list, index, gone, ...items);
}
