import { typeName, visitLeaves } from '@keytree/core';
import { isBranch } from '../base/branch';
import { assertRoot } from '../base/root';

/**
 * Deep-freezes an object in place and returns it, with literal types.
 * Plain objects and arrays are frozen. Dates, functions and class instances inside it are left
 * alone, since freezing would break them or do nothing.
 *
 * @param constants - The object to freeze.
 * @returns `constants` itself.
 * @throws `TypeError` on a cycle or a root that is not an object; `RangeError` for more than 500 levels
 * or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { deepEnumConstant } from '@keytree/access';
 *
 * const Http = deepEnumConstant({ ok: { created: 201 }, failed: { gone: 410 } });
 * Http.failed.gone; // => 410
 * Object.isFrozen(Http.failed); // => true
 * ```
 */
export function deepEnumConstant<const TConstants extends object>(
  constants: TConstants,
): TConstants {
  const caller = 'deepEnumConstant';
  assertRoot(caller, constants);

  // Freezing waits until the walk has succeeded, so that a call that throws has changed nothing.
  const branches = new Set<object>();
  const enter = (branch: object): object => {
    branches.add(branch);
    return branch;
  };
  const isEntered = (value: unknown): boolean => value === constants || isBranch(value);
  visitLeaves(constants, { caller, isBranch: isEntered, enter }, () => undefined);

  for (const branch of branches) if (!isModuleNamespace(branch)) Object.freeze(branch);
  return constants;
}

/** A namespace is read-only already, yet throws if asked to freeze. */
function isModuleNamespace(branch: object): boolean {
  return typeName(branch) === 'Module';
}
