import { isObject } from '@keytree/core';
import type { Action, Typed } from '../action';
import { checkFunction } from '../checks';
import { reducerFrom, type Case, type Reducer } from './reducer';

const caller = 'switchReducer';

type Cases<TState, TAction extends Typed> =
  string extends TAction['type'] ? { readonly [type: string]: OpenCase<TState, TAction> }
  : { readonly [TOne in TAction as TOne['type']]?: (state: TState, action: TOne) => TState };

// A method's parameters may be narrowed, so each case can declare the action that it handles.
type OpenCase<TState, TAction> = { reduce(state: TState, action: TAction): TState }['reduce'];

/**
 * Makes a reducer from an object with a case for each action type. Any other action leaves the
 * state as it is. Name the union of actions as `TAction`, and each case gets its own.
 *
 * @throws `TypeError` for a case that is no function or is named `"undefined"`, as a mistyped
 * constant would be. The reducer throws one when a case returns `undefined`.
 *
 * @example
 * ```ts
 * import { generateCreatorTree, switchReducer, type ActionOf } from '@keytree/redux';
 *
 * const creators = generateCreatorTree({ ADD: (amount: number) => amount, RESET: null });
 * const total = switchReducer<number, ActionOf<typeof creators>>(0, {
 *   ADD: (state, action) => state + action.payload,
 *   RESET: () => 0,
 * });
 * total(1, creators.add(2)); // => 3
 * ```
 */
export function switchReducer<TState, TAction extends Typed = Action>(
  initialState: TState,
  cases: NoInfer<Cases<TState, TAction>>,
): Reducer<TState>;
export function switchReducer(initialState: unknown, cases: object): unknown {
  // A `Map` would pass for an object with no cases.
  if (!isObject(cases) || Symbol.iterator in cases) {
    throw new TypeError(`${caller}: the cases must be a plain object.`);
  }
  const byType = new Map<string, Case>(Object.entries(cases));
  if (byType.has('undefined')) {
    throw new TypeError(`${caller}: a case is named "undefined". Check its constant.`);
  }
  for (const [type, reduce] of byType) checkFunction(caller, reduce, `"${type}"`);
  return reducerFrom(caller, initialState, byType);
}
