// The tree that a patch is making. A container is copied when it is first written to, and the copy
// is changed in place from then on. So the input stays as it was, even if a later operation fails.
import { hasDataKeys, hasOwn, isIndex, isPlainObject, overLimit, quotePath } from '@keytree/core';
import { isBranch } from '../base/branch';
import { setInCopy, shallowCopy, spliceCopy } from '../base/copy';
import type { Container } from '../base/read-key';
import { startTrail, type Trail } from '../compare/trail';
import { MAX_SHIFTS } from './limits';
import { pointerOf, type Keys } from './pointer';
import { CONFLICT, nameOf, patchError, type Progress } from './progress';

export interface Draft extends Progress {
  root: unknown;
  /** The copies that may be changed in place. Each stands at one place at most. */
  owned: WeakSet<object>;
  /** The values whose depth is still to be checked, each with the position of its `move`. */
  moved: Map<unknown, number | undefined>;
  /** Counts the values that the patch brings, copies or moves. */
  trail: Trail;
  shifts: number;
}

export function startDraft(caller: string, root: unknown, patch: unknown): Draft {
  const draft: Draft = {
    caller,
    patch,
    position: undefined,
    status: undefined,
    root,
    owned: new WeakSet(),
    moved: new Map(),
    trail: startTrail(() => nameOf(draft)),
    shifts: 0,
  };
  return draft;
}

export function read(draft: Draft, keys: Keys): unknown {
  return keys.reduce((node, _, depth) => childOf(draft, node, keys, depth), draft.root);
}

export function replace(draft: Draft, keys: Keys, value: unknown): void {
  const key = keys[keys.length - 1];
  if (key === undefined) {
    draft.root = value;
    return;
  }
  const parent = writableParent(draft, keys);
  checkLastKey(draft, parent, keys);
  parent[key] = value;
}

export function add(draft: Draft, keys: Keys, value: unknown): void {
  const key = keys[keys.length - 1];
  if (key === undefined) return replace(draft, keys, value);
  const parent = writableParent(draft, keys);
  if (!Array.isArray(parent)) return setInCopy(parent, key, value);
  const isAtEnd = key === '-' || key === `${parent.length}`;
  if (!isAtEnd) checkLastKey(draft, parent, keys);
  splice(draft, parent, isAtEnd ? parent.length : +key, 0, value);
}

export function remove(draft: Draft, keys: Keys): void {
  const key = keys[keys.length - 1] as string;
  const parent = writableParent(draft, keys);
  checkLastKey(draft, parent, keys);
  if (Array.isArray(parent)) splice(draft, parent, +key, 1);
  else Reflect.deleteProperty(parent, key);
}

/** A shallow copy, which the draft may change in place. */
export function ownCopy({ owned }: Draft, branch: Container): Container {
  const copy = shallowCopy(branch);
  owned.add(copy);
  return copy;
}

function hasSlot(node: unknown, key: string): node is Container {
  return Array.isArray(node) ?
      isIndex(key) && +key < node.length
    : isPlainObject(node) && hasOwn(node, key);
}

/** The value at `keys[depth]`. As in JSON, a property that holds `undefined` is not there. */
function childOf(draft: Draft, node: unknown, keys: Keys, depth: number): unknown {
  const key = keys[depth] as string;
  if (hasSlot(node, key)) {
    const child = node[key];
    if (child !== undefined || Array.isArray(node)) return child;
  }
  throw leadsNowhere(draft, node, keys, depth);
}

/** A key that holds `undefined` can be replaced and removed, as the patches of Immer expect. */
function checkLastKey(draft: Draft, parent: Container, keys: Keys): void {
  const last = keys.length - 1;
  if (!hasSlot(parent, keys[last] as string)) throw leadsNowhere(draft, parent, keys, last);
}

function leadsNowhere(draft: Draft, node: unknown, keys: Keys, depth: number): TypeError {
  const quote = (length: number): string =>
    length > 0 ? quotePath(pointerOf(keys.slice(0, length))) : 'the root';
  const problem =
    isBranch(node) ?
      `${quote(depth + 1)} does not exist`
    : `${quote(depth)} is no plain object or array`;
  const remedy =
    hasDataKeys(node) && !isBranch(node) ?
      "Patch plain data, as from a document's toObject()"
    : 'Make the patch from the current data';
  return patchError(draft, CONFLICT, `${problem}. ${remedy}`);
}

/** The container of the last key, as a copy that the draft holds and may change. */
function writableParent(draft: Draft, keys: Keys): Container {
  let node = (draft.root = writable(draft, draft.root, keys, 0));
  for (let depth = 0; depth < keys.length - 1; depth++) {
    const child = childOf(draft, node, keys, depth);
    node = node[keys[depth] as string] = writable(draft, child, keys, depth + 1);
  }
  return node;
}

function writable(draft: Draft, node: unknown, keys: Keys, depth: number): Container {
  if (!isBranch(node)) throw leadsNowhere(draft, node, keys, depth);
  if (draft.owned.has(node)) return node;
  const copy = ownCopy(draft, node);
  if (draft.moved.has(node)) draft.moved.set(copy, draft.moved.get(node));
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
  if (draft.shifts > MAX_SHIFTS)
    throw overLimit(
      nameOf(draft),
      'the patch',
      `${MAX_SHIFTS} shifted items`,
      'Replace the whole array',
    );
  spliceCopy(list, index, gone, ...items);
}
