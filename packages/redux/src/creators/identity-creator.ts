import { checkType } from '../checks';
import { toCreator, type CreatorMembers } from './creator';

/**
 * An action creator whose payload is its argument, as `identityCreator` returns it. Each action has
 * the payload type of the call that made it.
 *
 * @example
 * ```ts
 * import { identityCreator, type IdentityCreator } from '@keytree/redux';
 *
 * const rename: IdentityCreator<'RENAME', string> = identityCreator('RENAME');
 * // @ts-expect-error The payload is a string.
 * rename(7);
 * ```
 */
export interface IdentityCreator<TType extends string, TPayload = unknown> extends CreatorMembers<{
  type: TType;
  payload: TPayload;
}> {
  <TGiven extends TPayload>(payload: TGiven): { type: TType; payload: TGiven };
}

/**
 * Makes an action creator whose payload is its first argument.
 *
 * To fix the payload's type, pass both type arguments: `identityCreator<'RENAME', string>('RENAME')`.
 *
 * @param type - The type of its actions.
 * @returns A creator of `{ type, payload }`.
 * @throws `TypeError` unless `type` is a non-empty string.
 *
 * @example
 * ```ts
 * import { identityCreator } from '@keytree/redux';
 *
 * const rename = identityCreator('RENAME');
 * rename('Notes'); // => { type: 'RENAME', payload: 'Notes' }
 * ```
 */
export function identityCreator<TType extends string, TPayload = unknown>(
  type: TType,
): IdentityCreator<TType, TPayload>;
export function identityCreator(type: string): unknown {
  checkType('identityCreator', type, 'the type');
  return toCreator(type, (payload) => ({ type, payload }));
}
