import { setOwn, textCheck, visitLeaves, type LeafHandler, type LeafPath } from '@keytree/core';
import { toRootBranch } from '../base/root';
import type { DeepEnumConstantType, FlatLeaves } from './enum-types';
import { enumWalk } from './enum-walk';

/**
 * Lists the path of every leaf of an object, in key order. The leaves are those of
 * `createDeepEnumInterface`.
 *
 * @param root - The object to list. Below it, only plain objects are entered.
 * @returns Paths that `get` reads.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { getDeepPaths } from '@keytree/access';
 *
 * getDeepPaths({ view: { zoom: 2 }, tags: ['new'] }); // => ['view.zoom', 'tags']
 * ```
 */
export function getDeepPaths<TRoot extends object>(root: TRoot): LeafPath<TRoot>[];
export function getDeepPaths(root: object): unknown[] {
  const paths: string[] = [];
  visitEnumLeaves('getDeepPaths', root, (_, path) => paths.push(path));
  return paths;
}

/**
 * Lists the value of every leaf of an object, in key order.
 *
 * @param root - The object to list. Below it, only plain objects are entered.
 * @returns The values, which are not copied.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { getDeepValues } from '@keytree/access';
 *
 * getDeepValues({ view: { zoom: 2 }, tags: ['new'] }); // => [2, ['new']]
 * ```
 */
export function getDeepValues<TRoot extends object>(root: TRoot): DeepEnumConstantType<TRoot>[];
export function getDeepValues(root: object): unknown[] {
  const values: unknown[] = [];
  visitEnumLeaves('getDeepValues', root, (value) => values.push(value));
  return values;
}

/**
 * Flattens an object into one that maps the path of every leaf to its value, in key order.
 *
 * @param root - The object to list. Below it, only plain objects are entered.
 * @returns A flat object. Unlike `flatten`, it holds an array as one value.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels,
 * 5,000,000 values or 200,000,000 characters in all, and for over 500 very long paths of one length.
 *
 * @example
 * ```ts
 * import { getDeepKeyValues } from '@keytree/access';
 *
 * getDeepKeyValues({ view: { zoom: 2 }, tags: ['new'] }); // => { 'view.zoom': 2, tags: ['new'] }
 * ```
 */
export function getDeepKeyValues<TRoot extends object>(root: TRoot): FlatLeaves<TRoot>;
export function getDeepKeyValues(root: object): object {
  const flat = {};
  const caller = 'getDeepKeyValues';
  const checked = textCheck(caller);
  visitEnumLeaves(caller, root, (value, path) => setOwn(flat, checked(path), value));
  return flat;
}

function visitEnumLeaves(caller: string, root: unknown, visitLeaf: LeafHandler): void {
  visitLeaves(toRootBranch(caller, root), enumWalk(caller), visitLeaf);
}
