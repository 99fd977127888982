import { hasOwn, isPlainObject } from '@keytree/core';
import { isBranch } from '../base/branch';
import type { Container } from '../base/read-key';
import { diffAs, type DiffOptions } from './diff';
import { add, ownCopy, read, remove, replace, startDraft } from './draft';
import type { Patch, PatchOperation, TestedPatch } from './patch';
import { parsePointer, pointerOf } from './pointer';

const caller = 'diffWithTests';

/**
 * Returns the patch of `diff`, with `test` operations. On data that has changed since, it either fails or
 * changes only what its author saw, so two people can edit different fields of one row.
 *
 * The old value is tested just before it is replaced or removed. An array's item is tested before it is
 * entered, moved or removed: by its id if `rowKey` names a property that it has, and otherwise whole.
 * JSON Patch cannot test that a key is absent, so an `add` overwrites a key that someone else has added.
 *
 * @param before - The old value. The patch shares its values, and does not copy them.
 * @param after - The new value.
 * @param options - Those of `diff`.
 * @returns Operations of the kinds `test`, `add`, `remove`, `replace` and `move`.
 * @throws What `diff` throws.
 *
 * @example
 * ```ts
 * import { diffWithTests } from '@keytree/access';
 *
 * diffWithTests([{ id: 7, qty: 1 }], [{ id: 7, qty: 5 }], { rowKey: 'id' });
 * // => [{ op: 'test', path: '/0/id', value: 7 }, { op: 'test', path: '/0/qty', value: 1 }, { op: 'replace', path: '/0/qty', value: 5 }]
 * ```
 */
export function diffWithTests<TRoot, TRow extends object = Record<string, unknown>>(
  before: TRoot,
  after: TRoot,
  options?: {
    readonly rowKey?: string | ((row: TRow) => unknown) | undefined;
    readonly equals?: ((before: unknown, after: unknown) => boolean) | undefined;
  },
): TestedPatch<TRoot>;
export function diffWithTests(
  before: unknown,
  after: unknown,
  options?: DiffOptions,
): PatchOperation[] {
  const changes = diffAs(caller, before, after, options) as Patch;
  const rowKey = isPlainObject(options) ? options.rowKey : undefined;
  // An index means what the operations before it have left there, so they are applied on the way.
  const draft = startDraft(caller, before, changes);
  const patch: PatchOperation[] = [];

  function test(keys: readonly string[], value: unknown): void {
    // JSON would drop `value: undefined`, and writes such an item as `null`.
    patch.push({ op: 'test', path: pointerOf(keys), value: value ?? null });
  }

  /** Tests the items on the way to a value. The draft owns those that it has entered or moved before. */
  function testItems(keys: readonly string[], testsValue: boolean): void {
    let node = draft.root;
    for (const [depth, key] of keys.entries()) {
      const isItem = Array.isArray(node);
      node = (node as Container)[key];
      if (!isItem) continue;
      const itemKeys = keys.slice(0, depth + 1);
      const isTested = draft.owned.has(node as object);
      if (
        typeof rowKey === 'string' &&
        isPlainObject(node) &&
        hasOwn(node, rowKey) &&
        node[rowKey] != null
      ) {
        if (!isTested) test([...itemKeys, rowKey], node[rowKey]);
      } else {
        if (!isTested && !(testsValue && depth === keys.length - 1)) test(itemKeys, node);
        // The test of a whole item covers the items within it.
        return;
      }
    }
  }

  for (const change of changes) {
    const keys = parsePointer(change.path);
    if (change.op === 'add') {
      testItems(keys.slice(0, -1), false);
      add(draft, keys, change.value);
    } else if (change.op === 'move') {
      const from = parsePointer(change.from);
      testItems(from, false);
      const item = read(draft, from);
      remove(draft, from);
      add(draft, keys, isBranch(item) ? ownCopy(draft, item) : item);
    } else {
      testItems(keys, true);
      test(keys, read(draft, keys));
      if (change.op === 'remove') remove(draft, keys);
      else replace(draft, keys, change.value);
    }
    patch.push(change);
  }
  return patch;
}
