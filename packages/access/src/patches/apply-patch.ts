import {
  checkOptions,
  isObject,
  isPlainObject,
  MAX_DEPTH,
  overLimit,
  quotePath,
  startsWithPattern,
  type AnyPath,
} from '@keytree/core';
import { parsePattern, type Pattern } from '../patterns/pattern';
import type { ValidPatterns } from '../patterns/pattern-list';
import { add, admit, finishDraft, read, remove, replace, startDraft, type Draft } from './draft';
import { isEqual } from './is-equal';
import type { Patch } from './patch';
import { isPointer, parsePointer } from './pointer';

const caller = 'applyPatch';

/**
 * Applies a JSON Patch (RFC 6902), and returns a new tree. It accepts untrusted input: it checks each
 * operation, enters only arrays and the own keys of plain objects, and throws for `__proto__` in a pointer.
 *
 * @param root - The value to patch. It is not changed, even if an operation fails.
 * @param patch - An array of operations, from `diff` or from anywhere else.
 * @param options - With `allow`, each `path` and `from` must be within one of those patterns.
 * @returns A copy that shares all that the patch did not touch. A `Patch<T>` on a `T` gives a `T`.
 * Any other patch gives `unknown`, so validate the result.
 * @throws `TypeError` that names the operation that is malformed, is not allowed or fails;
 * `RangeError` for more than 500 levels or 5,000,000 values.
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
): TPatch extends Patch<infer TMadeFrom> ?
  // Unlike `TRoot extends TMadeFrom`, this resolves while both are the same type parameter.
  Patch<TRoot> extends Patch<TMadeFrom> ?
    TMadeFrom
  : unknown
: unknown;
export function applyPatch(root: unknown, patch: unknown, options?: { allow?: unknown }): unknown {
  const allowed = readAllowed(options);
  if (!Array.isArray(patch)) throw new TypeError(`${caller}: pass the operations in an array.`);
  let position = 0;
  const draft = startDraft(root, () => {
    const { path } = Object(patch[position]) as Fields;
    return `${caller}: operation ${position}${typeof path === 'string' ? ` at ${quotePath(path)}` : ''}`;
  });
  for (; position < patch.length; position++) perform(draft, Object(patch[position]), allowed);
  return finishDraft(draft);
}

/** An operation that has not been checked. */
type Fields = { op?: unknown; path?: unknown; from?: unknown; value?: unknown };

/** The patterns of `allow`. Without it, the empty pattern allows every path. */
function readAllowed(options: { allow?: unknown } | undefined): Pattern[] {
  // A list in the place of the options would count as no options, and so allow everything.
  if (typeof options === 'string' || (isObject(options) && !isPlainObject(options)))
    throw new TypeError(`${caller}: pass the options in a plain object, as in { allow: [] }.`);
  const { allow = [[]] } = checkOptions(caller, options, { allow: false });
  if (!Array.isArray(allow)) throw new TypeError(`${caller}: allow must be an array of patterns.`);
  return allow.map((pattern) => parsePattern(caller, pattern));
}

function perform(draft: Draft, { op, path, from, value }: Fields, allowed: Pattern[]): void {
  const failure = (reason: string): TypeError =>
    new TypeError(`${draft.trail.caller()}: ${reason}.`);

  function keysOf(name: string, pointer: unknown): string[] {
    if (!isPointer(pointer)) throw failure(`${name} is no JSON Pointer. Write it as "/lines/0"`);
    const keys = parsePointer(pointer);
    if (keys.length > MAX_DEPTH) throw overLimit(draft.trail.caller(), name, `${MAX_DEPTH} levels`);
    if (keys.includes('__proto__')) throw failure('"__proto__" is unsafe. Use another key');
    if (!allowed.some((pattern) => startsWithPattern(keys, pattern)))
      throw failure(`${quotePath(pointer)} is not allowed. Leave it out, or add it to allow`);
    return keys;
  }

  const keys = keysOf('path', path);
  if (op === 'remove') return remove(draft, keys);
  if (op === 'move') {
    const source = keysOf('from', from);
    const moved = read(draft, source);
    if (from === path) return;
    if (startsWithPattern(keys, source)) throw failure('cannot move a value into itself. Copy it');
    // A move adds no value, but it can add levels.
    if (keys.length > source.length) admit(draft, keys, moved);
    remove(draft, source);
    return add(draft, keys, moved);
  }

  if (op === 'copy') value = read(draft, keysOf('from', from));
  else if (op !== 'add' && op !== 'replace' && op !== 'test')
    throw failure('op is unknown. Use add, remove, replace, move, copy or test');
  else if (value === undefined) throw failure('value is missing. Use null for no value');
  admit(draft, keys, value);
  if (op === 'replace') replace(draft, keys, value);
  else if (op !== 'test') add(draft, keys, value);
  else if (!isEqual(read(draft, keys), value))
    throw failure('the test failed. Make the patch from the current data');
}
