import { checkOptions, isObject, isPlainObject, type AnyPath } from '@keytree/core';
import type { ValidPatterns } from '../patterns/pattern-list';
import { readAllowed } from './allow';
import { startDraft } from './draft';
import type { Patch, TestedPatch } from './patch';
import { perform } from './perform';

const caller = 'applyPatch';

/**
 * Applies a JSON Patch (RFC 6902), and returns a new tree. It checks each operation, enters only arrays
 * and the own keys of plain objects, and throws for `__proto__` in a pointer. For the body of a request,
 * use `acceptPatch`, which cannot be left without a list of allowed paths.
 *
 * @param root - The value to patch. It is not changed, even if an operation fails.
 * @param patch - An array of operations, from `diff` or from anywhere else.
 * @param options - With `allow`, each `path` and `from` must be within one of those patterns, and so
 * must each array item that is shifted. `allow: undefined` allows everything.
 * @returns A copy that shares all that the patch did not touch. The diff of two `T`s on a `T` gives a `T`.
 * Any other patch gives `unknown`, so validate the result.
 * @throws `TypeError` that names the operation that is malformed, is not allowed or fails;
 * `RangeError` for more than 500 levels or 5,000,000 values, and for copies that are larger than the
 * root by over 1,000,000 characters.
 *
 * @example
 * ```ts
 * import { applyPatch, diff } from '@keytree/access';
 *
 * const user = { name: 'Ann', role: 'guest' };
 * const patch = diff(user, { name: 'Ann', role: 'admin' });
 * applyPatch(user, patch).role; // => 'admin'
 * applyPatch(user, patch, { allow: ['name'] }); // throws TypeError
 * ```
 */
export function applyPatch<
  TRoot,
  TPatch,
  const TPatterns extends readonly AnyPath[] = readonly string[],
>(
  root: TRoot,
  patch: TPatch,
  options?: { readonly allow?: ValidPatterns<TRoot, TPatterns> | undefined },
): TPatch extends TestedPatch<infer TMadeFrom> ?
  // Unlike `TRoot extends TMadeFrom`, this resolves while both are the same type parameter.
  Patch<TRoot> extends Patch<TMadeFrom> ?
    TMadeFrom
  : unknown
: unknown;
export function applyPatch(root: unknown, patch: unknown, options?: { allow?: unknown }): unknown {
  // A list in the place of the options would count as no options, and so allow everything.
  if (typeof options === 'string' || (isObject(options) && !isPlainObject(options)))
    throw new TypeError(`${caller}: pass the options in a plain object, as in { allow: [] }.`);
  // The empty pattern allows every path.
  const { allow = [[]] } = checkOptions(caller, options, { allow: false });
  const allowed = readAllowed(caller, 'allow', allow);
  return perform(startDraft(caller, root, patch), allowed);
}
