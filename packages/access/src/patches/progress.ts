// How far a patch has come, which is what its errors say.
import { quotePath } from '@keytree/core';

// The HTTP status of each reason to reject a patch.
export const MALFORMED = 400;
export const NOT_ALLOWED = 403;
export const CONFLICT = 409;

export interface Progress {
  caller: string;
  patch: unknown;
  /** The position of the operation at hand. */
  position: number | undefined;
  /** Why the patch was rejected, unless it was for a limit. */
  status: 400 | 403 | 409 | undefined;
}

/** The start of a message, as in `applyPatch: operation 2 at "/note"`. */
export function nameOf({ caller, patch, position }: Progress): string {
  if (position === undefined) return caller;
  const { path } = Object((patch as unknown[])[position]) as { path?: unknown };
  return `${caller}: operation ${position}${typeof path === 'string' ? ` at ${quotePath(path)}` : ''}`;
}

/** Notes the status, and returns the error to throw. The `reason` must hold no stored value. */
export function patchError(
  progress: Progress,
  status: Progress['status'],
  reason: string,
): TypeError {
  progress.status = status;
  return new TypeError(`${nameOf(progress)}: ${reason}.`);
}
