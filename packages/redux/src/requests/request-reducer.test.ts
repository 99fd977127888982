import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { requestReducer, requestThunk } from '..';

const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
const load = requestThunk(types, (id) => id);
const { request, success, failure } = load;
const reducer = requestReducer(load);

const after = (...actions) => actions.reduce(reducer, undefined);
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const error = { name: 'Error', message: 'no' };

it('goes from idle through each status, and keeps the last data until there is more', () => {
  const actions = [
    { type: 'X' },
    request(1),
    success('a', 1),
    request(2),
    failure('no', 2),
    request(3),
    success('c', 3),
  ];
  let state;
  expect(actions.map((action) => (state = Object.freeze(reducer(state, action))))).toStrictEqual([
    { status: 'idle', arg: undefined, data: undefined, error: undefined },
    { status: 'pending', arg: 1, data: undefined, error: undefined },
    { status: 'success', arg: 1, data: 'a', error: undefined },
    { status: 'pending', arg: 2, data: 'a', error: undefined },
    { status: 'failure', arg: 2, data: 'a', error },
    { status: 'pending', arg: 3, data: 'a', error: undefined },
    { status: 'success', arg: 3, data: 'c', error: undefined },
  ]);
});

it('returns the same state for an old outcome and for any other action', () => {
  const state = after(request(1), request(2));
  for (const action of [success('a', 1), failure('no', 1), { type: 'GOT' }, { type: 'X' }]) {
    expect(reducer(state, action)).toBe(state);
  }
});

it('ignores an outcome while idle, even for a request with no argument', () => {
  expect([after(success('a')).status, after(failure('no')).status]).toEqual(['idle', 'idle']);
  expect(after(request(), success('a')).data).toBe('a');
});

it('takes the last outcome of overlapping requests with equal arguments', () => {
  expect(after(request(1), request(1), success('a', 1), success('b', 1)).data).toBe('b');
});

describe('an outcome', () => {
  const statusAfter = (asked, answered) => after(request(asked), success('a', answered)).status;
  const file = new Blob(['a']);
  function circular() {
    const node = {};
    return Object.assign(node, { left: node, right: node });
  }
  const loop = circular();

  it.each([
    [NaN, NaN],
    [1n, 1n],
    [loop, loop],
    [{ file }, { file }],
    [
      { a: 1, b: [2] },
      { b: [2], a: 1 },
    ],
    [{ a: 1, b: undefined }, { a: 1 }],
    [{ day: new Date(0) }, { day: new Date(0) }],
    [{ day: new Date(0).toJSON() }, { day: new Date(0) }],
  ])('counts when the arguments are equal %#', (asked, answered) => {
    expect(statusAfter(asked, answered)).toBe('success');
  });

  it.each([
    [1, '1'],
    [null, undefined],
    [[], {}],
    [[1], [1, undefined]],
    [{ a: 1 }, { a: 1, b: 2 }],
    [{}, JSON.parse('{"__proto__":{}}')],
    [new Date(0), new Date(1)],
    [new Set([1]), new Set([2])],
    [{ file }, { file: new Blob(['b']) }],
    [loop, circular()],
  ])('is ignored when they are not %#', (first, second) => {
    expect([statusAfter(first, second), statusAfter(second, first)]).toEqual([
      'pending',
      'pending',
    ]);
  });
});

describe('overlapping requests', () => {
  const ordersOf = (items) =>
    items.length === 0 ?
      [[]]
    : items.flatMap((first) =>
        ordersOf(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
      );

  /** Runs steps through real thunks. Each request has two: the first starts it, the second ends it. */
  async function play(requests, steps, check) {
    const log = [];
    const running = new Map();
    const ended = new Set();
    let state, latest, data;
    function dispatch(action) {
      log.push(action);
      state = reducer(state, action);
    }

    for (const index of steps) {
      const { arg, fails } = requests[index];
      if (running.has(index)) {
        await running.get(index)();
        ended.add(index);
        if (index === latest && !fails) data = `data ${index}`;
      } else {
        let settle;
        const answer = new Promise((resolve, reject) => {
          settle = () => (fails ? reject(`error ${index}`) : resolve(`data ${index}`));
        });
        const outcome = requestThunk(types, () => answer)(arg)(dispatch);
        running.set(index, () => {
          settle();
          return outcome;
        });
        latest = index;
      }
      const ending = requests[latest].fails ? 'failure' : 'success';
      const status = ended.has(latest) ? ending : 'pending';
      const error =
        status === 'failure' ? { name: 'Error', message: `error ${latest}` } : undefined;
      check(state, { status, arg: requests[latest].arg, data, error }, log);
    }
  }

  function reflectsLatest(state, expected, log) {
    expect(state).toStrictEqual(expected);
    expect(viaJson(after(...viaJson(log)))).toEqual(viaJson(expected));
  }

  const anyArg = fc.oneof(
    fc.constant(undefined),
    fc.nat(5),
    fc.string(),
    fc.array(fc.nat(2), { maxLength: 2 }),
    fc.record({ page: fc.nat(2), since: fc.date({ noInvalidDate: true }) }, { requiredKeys: [] }),
  );
  const anyRequests = fc.uniqueArray(fc.record({ arg: anyArg, fails: fc.boolean() }), {
    minLength: 2,
    maxLength: 4,
    selector: ({ arg }) => JSON.stringify(arg),
  });

  it('show the latest one, in every order of settling, live and replayed from JSON', async () => {
    await fc.assert(
      fc.asyncProperty(anyRequests, async (requests) => {
        const starts = [...requests.keys()];
        for (const ends of ordersOf(starts))
          await play(requests, [...starts, ...ends], reflectsLatest);
      }),
      { numRuns: 40 },
    );
  });

  it('show the latest one when some start after others have settled', async () => {
    const plans = anyRequests.chain((requests) => {
      const steps = [...requests.keys(), ...requests.keys()];
      return fc.tuple(
        fc.constant(requests),
        fc.shuffledSubarray(steps, { minLength: steps.length }),
      );
    });
    await fc.assert(
      fc.asyncProperty(plans, ([requests, steps]) => play(requests, steps, reflectsLatest)),
    );
  });
});

it.each([
  [undefined, 'the thunk has no "request" creator. Pass what requestThunk returns.'],
  [types, 'the thunk has no "request" creator. Pass what requestThunk returns.'],
  [{ request, success }, 'the thunk has no "failure" creator. Pass what requestThunk returns.'],
  [
    requestThunk({ ...types, failure: 'GOT' }, () => 1),
    '"success" and "failure" both give "GOT". Rename one.',
  ],
])('throws on wrong input %#', (thunk, message) => {
  expect(() => requestReducer(thunk)).toThrow(new TypeError(`requestReducer: ${message}`));
});
