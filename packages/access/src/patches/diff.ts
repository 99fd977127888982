import { checkOptions, type Key } from '@keytree/core';
import { isBranch } from '../base/branch';
import type { Container } from '../base/read-key';
import { areBranchesOfOneKind, isSameTime, someField } from '../compare/comparison';
import { countContents } from '../compare/count-contents';
import {
  countChildren,
  currentPath,
  enterBranch,
  leaveBranch,
  stepBack,
  withTrail,
  type Trail,
} from '../compare/trail';
import { MAX_SHIFTS } from './limits';
import { listMoves } from './list-moves';
import { matchItems, NONE, staysInPlace } from './match-items';
import type { Patch, PatchOperation } from './patch';
import { pointerStep } from './pointer';
import { rowIds, type RowIds } from './row-ids';

/** Up to this many moves are listed, even if they are most of a list. */
const FEW_MOVES = 100;

type Equals = ((old: unknown, now: unknown) => boolean) | undefined;

/**
 * Returns the JSON Patch (RFC 6902) that turns one value into another. Swap the two to get the patch
 * that undoes it. It enters plain objects and arrays, and skips a branch that both share. A key that
 * holds `undefined` counts as absent, and dates are compared by their time.
 *
 * Array items that are the same value or object are matched wherever they stand, then rows by their
 * `rowKey`, and the rest by position.
 *
 * @param before - The old value.
 * @param after - The new value. The patch shares its values, and does not copy them.
 * @param options - `rowKey` is the property that holds the id of an object in an array, or a function
 * that returns the id. An id with `toJSON`, such as an ObjectId, is compared by that. `equals` tells whether two leaves that are not identical, such as sets, are equal.
 * @returns Operations of the kinds `add`, `remove`, `replace` and `move`.
 * @throws `TypeError` on a cycle, a wrong option or a root of `undefined`; `RangeError` for more than
 * 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { diff } from '@keytree/access';
 *
 * const saved = { lines: [{ id: 1, qty: 1 }, { id: 2, qty: 1 }] };
 * const edited = { lines: [{ id: 2, qty: 5 }] };
 * diff(saved, edited, { rowKey: 'id' });
 * // => [{ op: 'remove', path: '/lines/0' }, { op: 'replace', path: '/lines/0/qty', value: 5 }]
 * ```
 */
export function diff<TRoot, TRow extends object = Record<string, unknown>>(
  before: TRoot,
  after: TRoot,
  options?: {
    readonly rowKey?: string | ((row: TRow) => unknown) | undefined;
    readonly equals?: ((before: unknown, after: unknown) => boolean) | undefined;
  },
): Patch<TRoot>;
export function diff(before: unknown, after: unknown, options?: DiffOptions): PatchOperation[] {
  return diffAs('diff', before, after, options);
}

export type DiffOptions = { rowKey?: unknown; equals?: Equals };

/** `diff`, with its errors under the name of the `caller`. */
export function diffAs(
  caller: string,
  before: unknown,
  after: unknown,
  options: DiffOptions | undefined,
): PatchOperation[] {
  const { rowKey, equals } = checkOptions(caller, options, { rowKey: false, equals: 'function' });
  const ids = rowIds(caller, rowKey);
  if (before === undefined || after === undefined)
    throw new TypeError(`${caller}: a root is undefined, which a patch cannot hold. Use null.`);
  return withTrail(caller, (trail) => listOperations(trail, before, after, ids, equals));
}

function listOperations(
  trail: Trail,
  before: unknown,
  after: unknown,
  { idOf, areSameId }: RowIds,
  equals: Equals,
): PatchOperation[] {
  const pointer = (): string => currentPath(trail, pointerStep);
  const patch: PatchOperation[] = [];
  let shiftsLeft = MAX_SHIFTS;

  function put(op: 'add' | 'replace', value: unknown): void {
    countContents(trail, value);
    patch.push({ op, path: pointer(), value });
  }

  function compareValues(old: unknown, now: unknown): void {
    if (areBranchesOfOneKind(old, now)) compareBranches(old as Container, now as Container);
    else if (isBranch(old) || isBranch(now) || !areEqualLeaves(old, now)) put('replace', now);
  }

  function areEqualLeaves(old: unknown, now: unknown): boolean | undefined {
    return isSameTime(old, now) || areSameId(old, now) || (old !== undefined && equals?.(old, now));
  }

  function compareBranches(old: Container, now: Container): void {
    const countBefore = enterBranch(trail, old, now);
    if (countBefore === undefined) return;
    const start = patch.length;
    const isReplaced =
      Array.isArray(old) && Array.isArray(now) ?
        compareLists(old, now)
      : someField(old, now, compareField);
    if (isReplaced) {
      patch.length = start;
      put('replace', now);
    }
    leaveBranch(trail, old, now, countBefore);
  }

  /** Returns whether the object has to be replaced whole, because no pointer may hold the key. */
  function compareField(old: unknown, now: unknown, key: string): boolean {
    countChildren(trail, 1);
    if (Object.is(old, now)) return false;
    const start = patch.length;
    compareChild(old, now, key, old === undefined);
    return patch.length > start && key === '__proto__';
  }

  function compareChild(old: unknown, now: unknown, key: Key, isNew: boolean): void {
    trail.keys.push(key);
    if (now === undefined) patch.push({ op: 'remove', path: pointer() });
    else if (isNew) put('add', now);
    else compareValues(old, now);
    stepBack(trail);
  }

  /** Removes, then moves, then adds and edits. Returns whether the list has to be replaced whole. */
  function compareLists(old: unknown[], now: unknown[]): boolean {
    const length = Math.max(old.length, now.length);
    if (length > 0) countChildren(trail, length);
    if (staysInPlace(old, now, idOf)) return compareItems(old, now);

    const matching = matchItems(old, now, idOf);
    const { sources, fates } = matching;
    const moves = listMoves(matching);
    const kept = sources.filter((from) => from !== NONE).length;
    const shifts = (old.length - kept + now.length - kept + 2 * moves.length) * length;
    if (moves.length > Math.max(FEW_MOVES, kept / 2) || shifts > shiftsLeft) return true;
    shiftsLeft -= shifts;

    for (let from = old.length - 1; from >= 0; from--)
      if (fates[from] === 'removed') patch.push({ op: 'remove', path: `${pointer()}/${from}` });
    for (const [from, to] of moves)
      patch.push({ op: 'move', from: `${pointer()}/${from}`, path: `${pointer()}/${to}` });
    return compareItems(old, now, sources);
  }

  /** Compares each new item with its source, which by default has the same index. */
  function compareItems(old: unknown[], now: unknown[], sources?: number[]): boolean {
    for (let to = 0; to < now.length; to++) {
      const from = sources?.[to] ?? to;
      const isNew = from === NONE;
      if (!isNew && Object.is(old[from], now[to])) continue;
      // JSON would drop `value: undefined` from an operation, but writes such an item as `null`.
      if (now[to] === undefined) return true;
      compareChild(isNew ? undefined : old[from], now[to], to, isNew);
    }
    return false;
  }

  if (!Object.is(before, after)) compareValues(before, after);
  return patch;
}
