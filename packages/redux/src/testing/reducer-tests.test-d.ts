import { expectTypeOf, it } from 'vitest';
import { contains, reducerCaseTest, reducerSeqTest } from '.';
import { switchReducer } from '..';

const door = switchReducer({ open: false, uses: 0 }, {});
const actions = [{ type: 'PUSH', payload: 1 }];

it('returns the state, and takes a partial one for a comparer that does', () => {
  expectTypeOf(
    reducerCaseTest(contains, door, { actions, finalState: { open: true } }),
  ).toEqualTypeOf<{ open: boolean; uses: number }>();
  reducerSeqTest(contains, door, undefined, [
    { actions, finalState: { open: true } },
    { actions, finalState: { uses: 2 } },
  ]);
});

it('gives a comparer written in place the computed state', () => {
  reducerCaseTest((computed, expected) => computed.uses === expected, door, {
    actions,
    finalState: 1,
  });
});

it('checks the initial state and the actions against the reducer', () => {
  const add = (state: number, action: { by: number }) => state + action.by;
  // @ts-expect-error The state is a number.
  reducerSeqTest(Object.is, add, '0', []);
  // @ts-expect-error The action has another shape.
  reducerCaseTest(Object.is, add, { initialState: 0, actions, finalState: 1 });
});
