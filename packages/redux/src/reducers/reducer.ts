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
export type Case<TState = unknown> = (state: TState, action: Action) => TState;

/** A case that may declare the actions that it handles: a method's parameters can be narrowed. */
export type OpenCase<TState, TAction> = {
  reduce(state: TState, action: TAction): TState;
}['reduce'];

/**
 * The reducer that runs the case for an action's type, or else `otherwise`. The cases are in a
 * `Map`, so that a type such as `toString` finds no inherited one.
 */
export function reducerFrom<TState>(
  caller: string,
  initialState: TState,
  cases: ReadonlyMap<string, Case<TState>>,
  otherwise?: Case<TState>,
): (state: TState | undefined, action: Action) => TState {
  return (state = initialState, action) => {
    const reduce = cases.get(action.type) ?? otherwise;
    if (!reduce) return state;
    const next = reduce(state, action);
    if (next === undefined) {
      throw new TypeError(`${caller}: "${action.type}" gave undefined. Return a state or null.`);
    }
    return next;
  };
}
