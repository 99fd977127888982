import { hasDataKeys, typeName } from './internal/inspect';
import { textCheck } from './internal/text-check';
import type { ValueOf } from './types/value-of';
import { visitLeaves } from './walk';

/**
 * Lists the strings of a mirror, a matrix or any other tree of constants. Other leaves, such as
 * numbers, are left out, as they are in `ValueOf`.
 *
 * @param tree - Nested objects and arrays, or one branch of them.
 * @returns A new array of the strings, in key order. A string that the tree holds twice is in it twice.
 * @throws `TypeError` on a cycle, or if `tree` is not an object or an array of constants;
 * `RangeError` for more than 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { deepKeyMirror, valuesOf } from '@keytree/mirror';
 *
 * const Status = deepKeyMirror({ idle: null, busy: { loading: null, saving: null } });
 * valuesOf(Status); // => ['idle', 'busy.loading', 'busy.saving']
 * valuesOf(Status.busy); // => ['busy.loading', 'busy.saving']
 * ```
 */
export function valuesOf<const TTree extends object>(tree: TTree): ValueOf<TTree>[];
export function valuesOf(tree: unknown): string[] {
  return stringsIn('valuesOf', tree);
}

/**
 * Makes a type guard for the strings of a mirror, a matrix or any other tree of constants. It reads
 * the tree once, so a test takes constant time and does not see later changes to the tree.
 *
 * @param tree - Nested objects and arrays, or one branch of them.
 * @returns A function that tells whether a value is one of the strings.
 * @throws What `valuesOf` throws, and a `RangeError` for strings that are too long to look up quickly.
 *
 * @example
 * ```ts
 * import { deepKeyMirror, valueGuard } from '@keytree/mirror';
 *
 * const isStatus = valueGuard(deepKeyMirror({ idle: null, busy: { saving: null } }));
 * isStatus('busy.saving'); // => true
 * ['idle', 'busy', 7].filter(isStatus); // => ['idle']
 * ```
 */
export function valueGuard<const TTree extends object>(
  tree: TTree,
): (value: unknown) => value is ValueOf<TTree>;
export function valueGuard(tree: unknown): (value: unknown) => boolean {
  const caller = 'valueGuard';
  const strings = new Set<unknown>(stringsIn(caller, tree).map(textCheck(caller)));
  return (value) => strings.has(value);
}

function stringsIn(caller: string, tree: unknown): string[] {
  // An import that is still `undefined` would otherwise give a guard that never passes.
  if (!hasDataKeys(tree)) {
    throw new TypeError(
      `${caller}: the tree must be an object or an array of constants, not ${typeName(tree)}.`,
    );
  }
  const strings: string[] = [];
  visitLeaves(tree, { caller, isBranch: hasDataKeys }, (leaf) => {
    if (typeof leaf === 'string') strings.push(leaf);
  });
  return strings;
}
