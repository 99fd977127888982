import { checkOptions, type AnyPath } from '@keytree/core';
import type { ValidPatterns } from '../patterns/pattern-list';
import { readAllowed } from './allow';
import { startDraft } from './draft';
import { perform } from './perform';
import { nameOf } from './progress';

const caller = 'acceptPatch';

type Answer =
  | { ok: true; value: unknown }
  | { ok: false; status: 400 | 403 | 409 | 413; index: number | undefined; message: string };

/**
 * Applies a JSON Patch from a client to the paths that the client may change. It never throws for what
 * the body holds, and gives the HTTP status to answer with instead.
 *
 * @param root - The stored value, as plain data. It is not changed.
 * @param body - The parsed body of the request. It may be anything.
 * @param options - Each `path` and `from` must be within one of the patterns of `allow`, and so must each
 * array item that is shifted. `allowTests` has more patterns, which only a `test` may read.
 * @returns `{ ok: true, value }`, whose value is still to be validated, or
 * `{ ok: false, status, index, message }`. `status` is 400 for a malformed patch,
 * 403 for a path that is not allowed, 409 for a failed `test` or a path that leads nowhere, and 413 for a
 * limit. `index` is the operation's position, and `message` holds no stored value.
 * @throws `TypeError` if `allow` is missing or `undefined`, and for a wrong option.
 *
 * @example
 * ```ts
 * import { acceptPatch } from '@keytree/access';
 *
 * const user = { name: 'Ann', role: 'guest' };
 * const edit = (path: string) => acceptPatch(user, [{ op: 'add', path, value: 'Bo' }], { allow: ['name'] });
 * edit('/name'); // => { ok: true, value: { name: 'Bo', role: 'guest' } }
 * const answer = edit('/role');
 * answer.ok || answer.status; // => 403
 * ```
 */
export function acceptPatch<
  TRoot,
  const TAllow extends readonly AnyPath[] = readonly string[],
  const TAllowTests extends readonly AnyPath[] = readonly string[],
>(
  root: TRoot,
  body: unknown,
  options: {
    readonly allow: ValidPatterns<TRoot, TAllow>;
    readonly allowTests?: ValidPatterns<TRoot, TAllowTests> | undefined;
  },
): Answer;
export function acceptPatch(
  root: unknown,
  body: unknown,
  options: { allow?: unknown; allowTests?: unknown },
): Answer {
  const { allow, allowTests = [] } = checkOptions(caller, options, {
    allow: false,
    allowTests: false,
  });
  if (allow === undefined)
    throw new TypeError(`${caller}: allow is missing. List the paths that may change, or pass [].`);
  const allowed = readAllowed(caller, 'allow', allow);
  const testable = allowed.concat(readAllowed(caller, 'allowTests', allowTests));

  const draft = startDraft(caller, root, body);
  try {
    return { ok: true, value: perform(draft, allowed, testable) };
  } catch (error) {
    // What the root's own getters throw is no fault of the client.
    if (!(error instanceof Error && error.message.startsWith(nameOf(draft)))) throw error;
    const { status, position: index } = draft;
    if (status) return { ok: false, status, index, message: error.message };
    // The error of a limit names the place where it was reached, whose keys may be stored ones.
    const message = `${nameOf(draft)}: the patch is too large or too deep. Send a smaller one.`;
    return { ok: false, status: 413, index, message };
  }
}
