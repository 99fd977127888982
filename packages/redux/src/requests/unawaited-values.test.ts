// Redux Toolkit users may expect these values to be called or awaited. The README says that they are not.
import { expect, test, vi } from 'vitest';
import { requestThunk, switchReducer, treeReducer } from '..';

test('the promise of an async toError is the payload', async () => {
  const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
  const load = requestThunk(types, () => Promise.reject(new Error('No')), {
    toError: async () => 404,
  });
  expect((await load()(() => {})).payload).toBeInstanceOf(Promise);
});

test.each([
  ['treeReducer', (initial) => treeReducer(initial, {}, {})],
  ['switchReducer', (initial) => switchReducer(initial, {})],
])('%s takes a function as the initial state itself', (_, reducerOf) => {
  const loadState = vi.fn();
  expect(reducerOf(loadState)(undefined, { type: 'INIT' })).toBe(loadState);
  expect(loadState).not.toHaveBeenCalled();
});
