import { isKey, type Key } from '@keytree/core';
import type { Action } from '../action';
import { hasProperty } from '../objects';

/**
 * Makes a case reducer that ignores the state and returns one property of the action's payload.
 *
 * @param prop - The name of the property. It is one key, not a path.
 * @returns A case for `switchReducer` or `treeReducer`. It returns `undefined` if the property is
 * missing.
 * @throws `TypeError` unless `prop` is a string or a number.
 *
 * @example
 * ```ts
 * import { fromPayload, switchReducer } from '@keytree/redux';
 *
 * const userName = switchReducer('', { SIGNED_IN: fromPayload('name') });
 * userName('', { type: 'SIGNED_IN', payload: { id: 7, name: 'Ada' } }); // => 'Ada'
 * ```
 */
export function fromPayload<TProp extends Key>(
  prop: TProp,
  // `TRest` lets an action written in place have more keys than the one that is read.
): <TValue, TRest>(
  state: unknown,
  action: Action & { payload: TRest & { readonly [K in TProp]: TValue } },
) => TValue;
export function fromPayload(prop: Key): unknown {
  if (!isKey(prop)) throw new TypeError('fromPayload: the property must be a string or a number.');
  return (_state: unknown, action: Action) => {
    // `Object` turns a missing payload into an empty one, and lets a string show its `length`.
    const payload = Object(action.payload) as Record<Key, unknown>;
    return hasProperty(payload, prop) ? payload[prop] : undefined;
  };
}
