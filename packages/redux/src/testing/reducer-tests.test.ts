import assert from 'node:assert';
import { describe, expect, it, vi } from 'vitest';
import { contains, reducerCaseTest, reducerSeqTest } from '.';
import { switchReducer } from '..';

const counter = (state = { n: 0 }, action) => ({ n: state.n + action.by });
const by = (...amounts) => amounts.map((amount) => ({ type: 'ADD', by: amount }));
const first = { actions: by(1, 2), finalState: { n: 13 } };

describe.each([
  ['expect', (computed, expected) => expect(computed).toEqual(expected), /to deeply equal/],
  ['node:assert', assert.deepStrictEqual, /strictly deep-equal/],
  ['a boolean comparer', contains, /did not give the expected state/],
])('with %s', (_, compare, failure) => {
  it('reducerCaseTest passes, and returns the computed state', () => {
    const state = reducerCaseTest(compare, counter, { initialState: { n: 10 }, ...first });
    expect(state).toEqual({ n: 13 });
    expect(state).not.toBe(first.finalState);
  });

  it('reducerCaseTest fails', () => {
    expect(() => reducerCaseTest(compare, counter, first)).toThrow(failure);
  });

  it('reducerSeqTest passes', () => {
    const steps = [first, { actions: by(4), finalState: { n: 17 } }];
    expect(reducerSeqTest(compare, counter, { n: 10 }, steps)).toBeUndefined();
  });

  it('reducerSeqTest fails on a middle step', () => {
    const steps = [
      first,
      { actions: by(4), finalState: { n: 0 } },
      { actions: [], finalState: { n: 17 } },
    ];
    expect(() => reducerSeqTest(compare, counter, { n: 10 }, steps)).toThrow(failure);
  });
});

it('names the step that gave false, with both states', () => {
  const steps = [first, { actions: by(4), finalState: { n: 0 } }, first];
  expect(() => reducerSeqTest(contains, counter, { n: 10 }, steps)).toThrow(
    expect.objectContaining({
      message: 'reducerSeqTest: step 2 of 3 did not give the expected state.',
      actual: { n: 17 },
      expected: { n: 0 },
    }),
  );
});

it('carries on from the computed state, not the expected one', () => {
  const compare = vi.fn();
  reducerSeqTest(compare, counter, undefined, [
    { actions: by(1), finalState: 'a' },
    { actions: by(1), finalState: 'b' },
  ]);
  expect(compare.mock.calls).toEqual([
    [{ n: 1 }, 'a'],
    [{ n: 2 }, 'b'],
  ]);
});

it.each([
  [[async () => false, counter, first], 'compareStates returned a promise. Make it synchronous.'],
  [[undefined, counter, first], 'compareStates must be a function.'],
  [[contains, {}, first], 'the reducer must be a function.'],
  [[contains, counter], 'step 1 of 1 must have an array of actions.'],
  [[contains, counter, { actions: by(1)[0] }], 'step 1 of 1 must have an array of actions.'],
])('throws for wrong arguments %#', (args, message) => {
  expect(() => reducerCaseTest(...args)).toThrow(new TypeError(`reducerCaseTest: ${message}`));
});

it('throws for steps that are no array', () => {
  expect(() => reducerSeqTest(contains, counter, undefined, first)).toThrow(
    new TypeError('reducerSeqTest: the steps must be an array.'),
  );
});

it("starts from the reducer's own state when the first step has no action", () => {
  const clicks = switchReducer(0, { CLICK: (count) => count + 1 });
  const none = { actions: [], finalState: 0 };
  expect(reducerCaseTest(Object.is, clicks, none)).toBe(0);
  expect(() => reducerCaseTest(Object.is, clicks, { ...none, finalState: 1 })).toThrow('step 1');
  reducerSeqTest(Object.is, clicks, undefined, [
    none,
    { actions: [{ type: 'CLICK' }], finalState: 1 },
  ]);
});

it('gives the reducer no extra action when it has a state or an action to start from', () => {
  const reducer = vi.fn(counter);
  reducerCaseTest(contains, reducer, { initialState: { n: 1 }, actions: [], finalState: { n: 1 } });
  reducerCaseTest(contains, reducer, { actions: by(2), finalState: { n: 2 } });
  expect(reducer.mock.calls).toEqual([[undefined, ...by(2)]]);
});
