import { runInNewContext } from 'node:vm';
import { expect, it, vi } from 'vitest';
import { requestThunk } from '..';

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };

it('dispatches the request at once, and resolves to the success', async () => {
  const seen = [];
  const pending = requestThunk(types, async (n) => n * 2)(4)((action) => seen.push(action));
  expect(seen).toStrictEqual([{ type: 'ASK', payload: 4 }]);
  const last = await pending;
  expect(seen.slice(1)).toStrictEqual([{ type: 'GOT', payload: 8, meta: { arg: 4 } }]);
  expect(last).toBe(seen[1]);
});

it('takes a result that is no promise', async () => {
  expect((await requestThunk(types, () => 1)()(() => {})).payload).toBe(1);
});

const noMessage = 'The request failed with no message.';

it.each([
  [Object.assign(new RangeError('far'), { socket: () => {} }), 'RangeError', 'far'],
  [runInNewContext('new SyntaxError("odd")'), 'SyntaxError', 'odd'],
  [new DOMException('stopped', 'AbortError'), 'AbortError', 'stopped'],
  [{ message: 'plain' }, 'Error', 'plain'],
  ['text', 'Error', 'text'],
  [undefined, 'Error', 'undefined'],
  [Symbol('odd'), 'Error', 'Symbol(odd)'],
  [Object.create(null), 'Error', noMessage],
  [{ name: 1, message: {} }, 'Error', noMessage],
])('turns reason %# into two strings, thrown or rejected', async (reason, name, message) => {
  const throwing = () => {
    throw reason;
  };
  for (const run of [throwing, () => Promise.reject(reason)]) {
    const seen = [];
    const last = await requestThunk(types, run)(4)((action) => seen.push(action));
    expect(last).toStrictEqual({
      type: 'LOST',
      error: true,
      payload: { name, message },
      meta: { arg: 4 },
    });
    expect(seen).toStrictEqual([{ type: 'ASK', payload: 4 }, last]);
  }
});

it.each([
  ['ASK', async () => 1, ['ASK'], 0],
  ['GOT', async () => 1, ['ASK', 'GOT'], 1],
  ['LOST', () => Promise.reject(new Error('no')), ['ASK', 'LOST'], 1],
])('rejects, and stops, when dispatching %s throws', async (type, request, expected, runs) => {
  const seen = [];
  const run = vi.fn(request);
  const pending = requestThunk(types, run)()((action) => {
    seen.push(action.type);
    if (action.type === type) throw new Error('broken reducer');
  });
  await expect(pending).rejects.toThrow('broken reducer');
  expect(seen).toEqual(expected);
  expect(run).toHaveBeenCalledTimes(runs);
});

it.each([
  [undefined, () => {}, 'the request type must be a non-empty string.'],
  [{ ...types, success: '' }, () => {}, 'the success type must be a non-empty string.'],
  [{ ...types, failure: undefined }, () => {}, 'the failure type must be a non-empty string.'],
  [types, Promise.resolve(), 'run must be a function.'],
])('refuses %o with %o when it is made', (given, run, message) => {
  expect(() => requestThunk(given, run)).toThrow(new TypeError(`requestThunk: ${message}`));
});
