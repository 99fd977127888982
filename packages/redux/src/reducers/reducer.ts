import type { Action } from '../action';

/**
 * A reducer of `TState` that takes any action, as Redux requires.
 *
 * @example
 * ```ts
 * import { switchReducer, type Reducer } from '@keytree/redux';
 *
 * const clicks: Reducer<number> = switchReducer(0, { CLICK: (count) => count + 1 });
 * clicks(undefined, { type: 'CLICK' }); // => 1
 * ```
 */
export type Reducer<TState> = (
  state: TState | undefined,
  // The first member takes actions declared as interfaces; the second, literals with other keys.
  action: Action | { type: string; [key: string]: unknown },
) => TState;

/** What one type of action does to the state. */
export type Case = (state: unknown, action: Action) => unknown;

/** The reducer that runs the case for an action's type. In a `Map`, no type is inherited. */
export function reducerFrom(
  caller: string,
  initialState: unknown,
  cases: ReadonlyMap<string, Case>,
): Case {
  return (state = initialState, action) => {
    const reduce = cases.get(action.type);
    if (!reduce) return state;
    const next = reduce(state, action);
    if (next === undefined) {
      throw new TypeError(`${caller}: "${action.type}" gave undefined. Return a state or null.`);
    }
    return next;
  };
}
