import { isObject } from '@keytree/core';
import { checkFunction } from '../checks';
import type { UnknownFunction } from '../type-helpers';

/** An action that no reducer handles, like the one with which Redux starts a store. */
const INIT = { type: '@@keytree/INIT' };

/** Some actions, and what the state should be after them. */
interface Step<TAction, TExpected> {
  readonly actions: readonly TAction[];
  readonly finalState: TExpected;
}

/**
 * Tests a reducer by running actions through it and comparing the result with an expected state.
 *
 * All type parameters are inferred from the arguments, so you need not pass any.
 *
 * @param compareStates - Gets the computed state and the expected one. It fails the test by
 * throwing or by returning `false`.
 * @param reducer - The reducer to test.
 * @param caseData - `{ initialState, actions, finalState }`. With no `initialState`, the reducer
 * starts from its own.
 * @returns The computed state.
 * @throws What `compareStates` throws, or an `Error` if it returns `false`. `TypeError` if it
 * returns a promise, and for an argument of the wrong kind.
 *
 * @example
 * ```ts
 * import { switchReducer } from '@keytree/redux';
 * import { reducerCaseTest } from '@keytree/redux/testing';
 *
 * const clicks = switchReducer(0, { CLICK: (count) => count + 1 });
 * const actions = [{ type: 'CLICK' }, { type: 'CLICK' }];
 * reducerCaseTest(Object.is, clicks, { initialState: 5, actions, finalState: 7 }); // => 7
 * reducerCaseTest(Object.is, clicks, { actions, finalState: 7 }); // throws Error
 * ```
 */
export function reducerCaseTest<TState, TAction, TExpected = TState, TInitial = TState>(
  compareStates: (computed: TState, expected: TExpected) => unknown,
  reducer: (state: TInitial, action: TAction) => TState,
  caseData: Step<NoInfer<TAction>, TExpected> & { readonly initialState?: NoInfer<TInitial> },
): TState;
export function reducerCaseTest(
  compareStates: UnknownFunction,
  reducer: UnknownFunction,
  caseData: Step<unknown, unknown> & { readonly initialState?: unknown },
): unknown {
  return runSteps('reducerCaseTest', compareStates, reducer, caseData?.initialState, [caseData]);
}

/**
 * Tests a reducer over a sequence of steps, and compares the state with an expected one after each.
 * Each step starts from the state that the one before it computed.
 *
 * All type parameters are inferred from the arguments, so you need not pass any.
 *
 * @param compareStates - Gets the computed state and the expected one. It fails the test by
 * throwing or by returning `false`.
 * @param reducer - The reducer to test.
 * @param initialState - The state to start from, or `undefined` for the reducer's own.
 * @param caseSeq - The steps, each as `{ actions, finalState }`.
 * @returns Nothing. A step that fails throws.
 * @throws What `compareStates` throws, or an `Error` that names the step if it returns `false`.
 * `TypeError` if it returns a promise, and for an argument of the wrong kind.
 *
 * @example
 * ```ts
 * import { switchReducer } from '@keytree/redux';
 * import { contains, reducerSeqTest } from '@keytree/redux/testing';
 *
 * const door = switchReducer(
 *   { open: false, uses: 0 },
 *   { PUSH: ({ open, uses }) => ({ open: !open, uses: uses + 1 }) },
 * );
 * reducerSeqTest(contains, door, undefined, [
 *   { actions: [{ type: 'PUSH' }], finalState: { open: true } },
 *   { actions: [{ type: 'PUSH' }], finalState: { open: false, uses: 2 } },
 * ]);
 * ```
 */
export function reducerSeqTest<TState, TAction, TExpected = TState, TInitial = TState>(
  compareStates: (computed: TState, expected: TExpected) => unknown,
  reducer: (state: TInitial, action: TAction) => TState,
  initialState: NoInfer<TInitial>,
  caseSeq: readonly Step<NoInfer<TAction>, TExpected>[],
): void;
export function reducerSeqTest(
  compareStates: UnknownFunction,
  reducer: UnknownFunction,
  initialState: unknown,
  caseSeq: readonly Step<unknown, unknown>[],
): void {
  if (!Array.isArray(caseSeq)) throw new TypeError('reducerSeqTest: the steps must be an array.');
  runSteps('reducerSeqTest', compareStates, reducer, initialState, caseSeq);
}

function runSteps(
  caller: string,
  compareStates: UnknownFunction,
  reducer: UnknownFunction,
  initialState: unknown,
  steps: readonly Step<unknown, unknown>[],
): unknown {
  checkFunction(caller, compareStates, 'compareStates');
  checkFunction(caller, reducer, 'the reducer');
  const nameStep = (index: number): string => `step ${index + 1} of ${steps.length}`;
  const malformed = steps.findIndex((step) => !Array.isArray(step?.actions));
  if (malformed >= 0) {
    throw new TypeError(`${caller}: ${nameStep(malformed)} must have an array of actions.`);
  }

  // A reducer gives its initial state only when it is called, and a step may have no action.
  const needsInit = initialState === undefined && steps[0]?.actions.length === 0;
  let state = needsInit ? reducer(undefined, INIT) : initialState;
  for (const [index, { actions, finalState }] of steps.entries()) {
    for (const action of actions) state = reducer(state, action);
    const verdict = compareStates(state, finalState);
    if (verdict === false) {
      const error = new Error(`${caller}: ${nameStep(index)} did not give the expected state.`);
      // Test runners print the difference between these two.
      throw Object.assign(error, { actual: state, expected: finalState });
    }
    // Nothing would wait for a promise, so the test could never fail.
    if (isThenable(verdict)) {
      throw new TypeError(`${caller}: compareStates returned a promise. Make it synchronous.`);
    }
  }
  return state;
}

function isThenable(value: unknown): boolean {
  return isObject(value) && typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
}
