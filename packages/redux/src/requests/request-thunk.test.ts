import { runInNewContext } from 'node:vm';
import { describe, expect, it, vi } from 'vitest';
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
])('throws for %o with %o when it is made', (given, run, message) => {
  expect(() => requestThunk(given, run)).toThrow(new TypeError(`requestThunk: ${message}`));
});

it.each([
  ['ECONNRESET', { code: 'ECONNRESET' }],
  ['', { code: '' }],
  [404, {}],
  [undefined, {}],
])('keeps the code %j only if it is a string', async (code, kept) => {
  const run = () => Promise.reject(Object.assign(new Error('no'), { code }));
  const { payload } = await requestThunk(types, run)()(() => {});
  expect(payload).toStrictEqual({ name: 'Error', message: 'no', ...kept });
});

it('has creators of the very actions that it dispatches', async () => {
  const error = new RangeError('odd');
  const half = requestThunk(types, (n) => (n % 2 ? Promise.reject(error) : n / 2));
  const seen = [];
  for (const n of [4, 5]) await half(n)((action) => seen.push(action));
  expect(seen).toStrictEqual([
    half.request(4),
    half.success(2, 4),
    half.request(5),
    half.failure(error, 5),
  ]);
  expect([half.request.type, `${half.success}`]).toEqual(['ASK', 'GOT']);
  expect(seen.map(half.failure.match)).toEqual([false, false, false, true]);
});

describe('toError', () => {
  const reason = Object.assign(new Error('Invalid'), { status: 422 });
  const run = () => Promise.reject(reason);

  it('makes the payload of a failure, dispatched or made by hand', async () => {
    const toError = vi.fn(({ status }) => ({ status }));
    const save = requestThunk(types, run, { toError });
    const expected = { type: 'LOST', error: true, payload: { status: 422 }, meta: { arg: 4 } };
    expect(await save(4)(() => {})).toStrictEqual(expected);
    expect(toError.mock.calls).toStrictEqual([[reason]]);
    expect(save.failure(reason, 4)).toStrictEqual(expected);
  });

  it.each([undefined, null, 0, ''])('may return %j', async (payload) => {
    const last = await requestThunk(types, run, { toError: () => payload })()(() => {});
    expect(last.payload).toBe(payload);
  });

  it('gives way to the default when it throws', async () => {
    const toError = (thrown) => thrown.response.status;
    const last = await requestThunk(types, run, { toError })()(() => {});
    expect(last.payload).toStrictEqual({ name: 'Error', message: 'Invalid' });
  });

  it('is not asked about a success, or about an error of a reducer', async () => {
    const toError = vi.fn();
    const pending = requestThunk(types, () => 1, { toError })()(({ type }) => {
      if (type === 'GOT') throw reason;
    });
    await expect(pending).rejects.toBe(reason);
    expect(toError).not.toHaveBeenCalled();
  });
});

describe('withStore', () => {
  const store = { dispatch: () => {}, getState: () => 1, extra: 'api' };

  it.each([
    [undefined, [4]],
    [{}, [4]],
    [{ withStore: false }, [4]],
    [{ withStore: true }, [4, store]],
  ])('with %j, decides what run gets', async (options, expected) => {
    const run = vi.fn((id, second) => [id, second]);
    await requestThunk(types, run, options)(4, 'more')(store.dispatch, store.getState, store.extra);
    expect(run.mock.calls).toStrictEqual([expected]);
  });

  it('rejects before any dispatch when the thunk is given no getState', async () => {
    const dispatch = vi.fn();
    await expect(requestThunk(types, () => 1, { withStore: true })()(dispatch)).rejects.toThrow(
      new TypeError("requestThunk: under withStore, the thunk's getState must be a function."),
    );
    expect(dispatch).not.toHaveBeenCalled();
  });

  it.each([
    [{ withState: true }, '"withState" is not an option. Use withStore or requestIds or toError.'],
    [{ requestIds: 'yes' }, 'requestIds must be a boolean.'],
    [{ toError: {} }, 'toError must be a function.'],
    [{ withStore: 1 }, 'withStore must be a boolean.'],
  ])('throws on the options %o', (options, message) => {
    expect(() => requestThunk(types, () => 1, options)).toThrow(
      new TypeError(`requestThunk: ${message}`),
    );
  });

  it('can be handed to map, whose index is no options', async () => {
    const thunks = [(n) => n + 1, (n) => n + 2].map(requestThunk.bind(null, types));
    const outcomes = await Promise.all(thunks.map((thunk) => thunk(1)(() => {})));
    expect(outcomes.map(({ payload }) => payload)).toEqual([2, 3]);
  });
});
