import { checkOptions, isObject } from '@keytree/core';
import type { Action, Typed } from '../action';
import { checkFunction } from '../checks';
import type { Ignorable } from '../type-helpers';
import { reducerFrom, type Case, type OpenCase, type Reducer } from './reducer';

const caller = 'switchReducer';

/** With a union of actions, each case gets its own. Without one, any type may have a case. */
type Cases<TState, TAction extends Typed> =
  string extends TAction['type'] ? { readonly [type: string]: OpenCase<TState, TAction> }
  : { readonly [TOne in TAction as TOne['type']]?: (state: TState, action: TOne) => TState };

/**
 * Makes a reducer from an object with a case for each action type. Type arguments are optional:
 * pass the state and the union of your actions, and each case gets its own action's type.
 *
 * @param initialState - The state to start from.
 * @param cases - For each action type, a function from a state and an action to the next state.
 * @param options - `otherwise` is a reducer for the actions that have no case; without it they
 * leave the state as it is.
 * @returns The reducer. It throws a `TypeError` when a case returns `undefined`.
 * @throws `TypeError` for a case that is not a function or is named `"undefined"`, as a mistyped
 * constant would be, and for an unknown or invalid option.
 *
 * @example
 * ```ts
 * import { generateCreatorTree, switchReducer, type ActionOf } from '@keytree/redux';
 *
 * const clicks = switchReducer(0, { CLICK: (count) => count + 1 });
 * clicks(1, { type: 'CLICK' }); // => 2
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
  options?: Ignorable & {
    readonly otherwise?: NoInfer<OpenCase<TState, Action>> | undefined;
  },
): Reducer<TState>;
export function switchReducer(
  initialState: unknown,
  cases: object,
  options?: { readonly otherwise?: Case | undefined },
): unknown {
  // A `Map` would pass for an object with no cases.
  if (!isObject(cases) || Symbol.iterator in cases) {
    throw new TypeError(`${caller}: the cases must be a plain object.`);
  }
  const { otherwise } = checkOptions(caller, options, { otherwise: 'function' });
  const byType = new Map<string, Case>(Object.entries(cases));
  if (byType.has('undefined')) {
    throw new TypeError(`${caller}: a case is named "undefined". Check its constant.`);
  }
  for (const [type, reduce] of byType) checkFunction(caller, reduce, `"${type}"`);
  return reducerFrom(caller, initialState, byType, otherwise);
}
