import { isKey, isPlainObject, setOwn, type Key } from '@keytree/core';
import type { Action, Typed } from '../action';
import { checkFunction } from '../checks';
import { hasOwn } from '../objects';
import type { Reducer } from './reducer';

const caller = 'mapReducer';

/**
 * Makes a reducer for an object of like values. `getKeys` says which of them an action concerns,
 * and `valueReducer` runs once on each, starting from `undefined` for a new key. When no value
 * changes, the state is the same object.
 *
 * @throws `TypeError` unless it is given a plain object and two functions. The reducer throws one
 * when `getKeys` returns anything but an array of keys, or a value turns into `undefined`.
 *
 * @example
 * ```ts
 * import { mapReducer, switchReducer } from '@keytree/redux';
 *
 * const votes = mapReducer(
 *   {},
 *   (_, action) => (typeof action.payload === 'string' ? [action.payload] : []),
 *   switchReducer(0, { VOTE: (count) => count + 1 }),
 * );
 * votes({ tea: 4 }, { type: 'VOTE', payload: 'milk' }); // => { tea: 4, milk: 1 }
 * ```
 */
export function mapReducer<TValue, TAction extends Typed = Action, TSeen = TValue>(
  initialState: Readonly<Record<string, TValue>>,
  // With `TValue` here, TypeScript would settle it before reading a reducer that is made in place.
  getKeys: (state: Readonly<Record<string, TSeen>>, action: TAction) => readonly Key[],
  valueReducer: (value: TValue | undefined, action: NoInfer<TAction>) => TValue,
): Reducer<Record<string, TValue>>;
export function mapReducer(
  initialState: unknown,
  getKeys: unknown,
  valueReducer: unknown,
): unknown {
  if (!isPlainObject(initialState)) {
    throw new TypeError(`${caller}: the initial state must be a plain object.`);
  }
  checkFunction(caller, getKeys, 'getKeys');
  checkFunction(caller, valueReducer, 'valueReducer');

  return (state = initialState, action: Action) => {
    let next = state;
    for (const key of distinctKeys(getKeys(state, action), action)) {
      const before = hasOwn(state, key) ? state[key] : undefined;
      const after = valueReducer(before, action);
      if (Object.is(before, after)) continue;
      if (after === undefined) {
        throw new TypeError(
          `${caller}: "${action.type}" gave undefined for "${key}". Return a value or null.`,
        );
      }
      if (next === state) next = { ...state };
      setOwn(next, key, after);
    }
    return next;
  };
}

function distinctKeys(keys: unknown, action: Action): Set<string> {
  if (!Array.isArray(keys) || keys.findIndex((key) => !isKey(key)) >= 0) {
    throw new TypeError(
      `${caller}: for "${action.type}", getKeys must return an array of strings and numbers, or [] for none.`,
    );
  }
  return new Set(keys.map(String));
}
