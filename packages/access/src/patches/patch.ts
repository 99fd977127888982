/**
 * One of the six operations of a JSON Patch (RFC 6902). `path` and `from` are JSON Pointers, such as
 * `'/lines/0/qty'`.
 *
 * @example
 * ```ts
 * import type { PatchOperation } from '@keytree/access';
 *
 * const guard: PatchOperation = { op: 'test', path: '/version', value: 3 };
 * ```
 */
export type PatchOperation =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }
  | { op: 'test'; path: string; value: unknown };

/**
 * What `diff` returns: an array of operations that turns one `TRoot` into another. `applyPatch` gives
 * a `TRoot` for it.
 *
 * @example
 * ```ts
 * import { diff, type Patch } from '@keytree/access';
 *
 * const undoSteps: Patch<{ title: string }>[] = [diff({ title: 'New' }, { title: 'Old' })];
 * ```
 */
export interface Patch<TRoot = unknown> extends Array<
  Exclude<PatchOperation, { op: 'copy' | 'test' }>
> {
  /** Only in the type: no patch has this key. */
  readonly '~root': TRoot;
}

/**
 * What `diffWithTests` returns: a `Patch<TRoot>` that also has `test` operations.
 *
 * @example
 * ```ts
 * import { diffWithTests, type TestedPatch } from '@keytree/access';
 *
 * const undoSteps: TestedPatch<{ title: string }>[] = [diffWithTests({ title: 'New' }, { title: 'Old' })];
 * ```
 */
export interface TestedPatch<TRoot = unknown> extends Array<
  Exclude<PatchOperation, { op: 'copy' }>
> {
  /** Only in the type: no patch has this key. */
  readonly '~root': TRoot;
}
