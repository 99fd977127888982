import { afterEach, describe, expect, it, vi } from 'vitest';
import { addMeta, requestReducer, requestThunk } from '..';

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
const half = (n) => (n % 2 ? Promise.reject(new Error('odd')) : n / 2);
const load = requestThunk(types, half, { requestIds: true });
const { request, success, failure } = load;
const error = { name: 'Error', message: 'odd' };

async function actionsOf(thunk) {
  const seen = [];
  await thunk((action) => seen.push(action));
  return seen;
}
const idOf = async (thunk) => (await actionsOf(thunk))[0].meta.requestId;

afterEach(() => vi.restoreAllMocks());

describe('requestThunk with requestIds', () => {
  it.each([
    [4, { type: 'GOT', payload: 2 }],
    [5, { type: 'LOST', error: true, payload: error }],
  ])('gives the actions of call %i one id', async (arg, outcome) => {
    const seen = await actionsOf(load(arg));
    const { requestId } = seen[0].meta;
    expect(requestId).toMatch(/./);
    expect(seen).toStrictEqual([
      { type: 'ASK', payload: arg, meta: { requestId } },
      { ...outcome, meta: { arg, requestId } },
    ]);
  });

  it('has a new id for each dispatch, of one thunk or of two, even with a mocked Math.random', async () => {
    vi.spyOn(Math, 'random').mockReturnValue(0.5);
    const thunk = load(4);
    const twin = requestThunk(types, half, { requestIds: true })(4);
    expect(new Set(await Promise.all([thunk, thunk, twin].map(idOf))).size).toBe(3);
  });

  it('has other ids after the page is loaded again', async () => {
    async function firstId() {
      vi.resetModules();
      const fresh = await import('./request-thunk');
      return idOf(fresh.requestThunk(types, half, { requestIds: true })(4));
    }
    expect(await firstId()).not.toBe(await firstId());
  });

  it('has creators that take an id after the argument', async () => {
    const seen = await actionsOf(load(4));
    const { requestId } = seen[0].meta;
    expect(seen).toStrictEqual([request(4, requestId), success(2, 4, requestId)]);
    expect(failure('no', 4, 'a').meta).toStrictEqual({ arg: 4, requestId: 'a' });
  });

  it('leaves the id empty when a creator gets none, or an index from map', () => {
    const metas = [request(1), ...[1, 2].map(request)].map(({ meta }) => meta);
    expect(metas).toStrictEqual(Array(3).fill({ requestId: '' }));
  });
});

describe('requestReducer with requestIds', () => {
  const reducer = requestReducer(load);
  const after = (...actions) => actions.reduce(reducer, undefined);

  it('keeps the id of the latest request', () => {
    const state = { arg: 1, data: undefined, error: undefined, requestId: 'a' };
    const start = request(1, 'a');
    expect([
      after(start),
      after(start, success('x', 1, 'a')),
      after(start, failure('odd', 1, 'a')),
    ]).toStrictEqual([
      { ...state, status: 'pending' },
      { ...state, status: 'success', data: 'x' },
      { ...state, status: 'failure', error },
    ]);
  });

  it('returns the same state for an older call with an equal argument, and for one with no id', () => {
    const state = after(request(1, 'a'), request(1, 'b'));
    for (const action of [success('x', 1, 'a'), failure('aborted', 1, 'a'), success('x', 1)]) {
      expect(reducer(state, action)).toBe(state);
    }
  });

  it('does not compare arguments, which JSON may not hold', () => {
    const actions = [request(new Blob(['a']), 'a'), success('x', new Map(), 'a')];
    expect(after(...actions).data).toBe('x');
  });

  it('compares the arguments of actions that have no id', () => {
    for (const start of [request(1), { type: 'ASK', payload: 1 }]) {
      const outcomes = [success('x', 1), success('x', 2), success('x', 1, 'a')];
      const statuses = outcomes.map((outcome) => after(start, outcome).status);
      expect(statuses).toEqual(['success', 'pending', 'pending']);
    }
  });

  it('ignores an id in a state that was saved without one', () => {
    const saved = { status: 'success', arg: 1, data: 'x' };
    expect(reducer(saved, success('y', 1, 'a'))).toBe(saved);
  });

  it('needs only the three creators', () => {
    expect(
      requestReducer({ request, success, failure })(undefined, request(1, 'a')).requestId,
    ).toBe('a');
  });
});

describe.each([undefined, { requestIds: false }])('with the options %j', (options) => {
  const plain = requestThunk(types, half, options);

  it('no action has an id, and no creator a new property', async () => {
    const expected = [
      { type: 'ASK', payload: 4 },
      { type: 'GOT', payload: 2, meta: { arg: 4 } },
    ];
    expect(await actionsOf(plain(4))).toStrictEqual(expected);
    expect([plain.request(4, 'a'), plain.success(2, 4, 'a')]).toStrictEqual(expected);
    expect(Object.keys({ ...plain.request, ...plain.failure })).toEqual([
      'type',
      'toString',
      'match',
    ]);
  });

  it('the reducer pays no heed to a requestId that a middleware has added', () => {
    const actions = [plain.request(4), plain.success(2, 4)].map((action, index) =>
      addMeta({ requestId: `trace-${index}` }, action),
    );
    const state = { status: 'success', arg: 4, data: 2, error: undefined };
    const reducer = requestReducer(plain);
    expect(actions.reduce(reducer, undefined)).toStrictEqual(state);
    expect(reducer({ ...state, data: 1, requestId: 'a' }, actions[1])).toStrictEqual(state);
  });
});
