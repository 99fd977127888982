import { isKey, isPlainObject, setOwn, type Key } from '@keytree/core';
import type { Action, Typed } from '../action';
import { checkFunction } from '../checks';
import { getOwn } from '../objects';
import type { Reducer } from './reducer';

const caller = 'mapReducer';

/**
 * Makes a reducer for an object whose values all use one reducer, such as a count for each id.
 *
 * All type parameters are inferred from the arguments, so you need not pass any.
 *
 * @param initialState - The object to start from.
 * @param getKeys - Returns the keys that an action concerns. It sees every action in the store, so
 * check the action's type, and return `[]` for the others.
 * @param valueReducer - Runs once on the value at each of those keys. A new key starts from
 * `undefined`.
 * @returns The reducer. When no value changes, it returns the same state. It throws a `TypeError`
 * when `getKeys` returns anything but an array of keys, or a value turns into `undefined`.
 * @throws `TypeError` unless it is given a plain object and two functions.
 *
 * @example
 * ```ts
 * import { generateCreator, mapReducer, switchReducer } from '@keytree/redux';
 *
 * const vote = generateCreator('VOTE', (drink: string) => drink);
 * const votes = mapReducer(
 *   {},
 *   (_, action) => (vote.match(action) ? [action.payload] : []),
 *   switchReducer(0, { VOTE: (count) => count + 1 }),
 * );
 * votes({ tea: 4 }, vote('milk')); // => { tea: 4, milk: 1 }
 * votes({ tea: 4 }, { type: 'SEARCH', payload: 'hello' }); // => { tea: 4 }
 * ```
 */
export function mapReducer<TValue, TAction extends Typed = Action, TSeen = TValue>(
  initialState: Readonly<Record<string, TValue>>,
  // With `TValue` here, TypeScript would fix that type before reading a reducer written inline.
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
      const before = getOwn(state, key);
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
  // `Array.from` turns holes, which `every` would skip, into `undefined`.
  if (!Array.isArray(keys) || !Array.from(keys).every(isKey)) {
    throw new TypeError(
      `${caller}: for "${action.type}", getKeys must return an array of strings and numbers, or [] for none.`,
    );
  }
  return new Set(keys.map(String));
}
