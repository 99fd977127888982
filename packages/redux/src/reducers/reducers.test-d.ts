import { describe, expectTypeOf, it } from 'vitest';
import {
  fromPayload,
  generateCreatorTree,
  mapReducer,
  requestThunk,
  switchReducer,
  treeReducer,
  type Action,
  type ActionOf,
  type Reducer,
} from '..';

const creators = generateCreatorTree({
  SUM: { ADD: (amount: number) => amount, RESET: null },
  NAME: (name: string) => ({ name }),
});
type Add = { type: 'SUM/ADD'; payload: number };
type Reset = { type: 'SUM/RESET' };

const load = requestThunk(
  { request: 'ASK', success: 'GOT', failure: 'LOST' },
  async (id: number) => `${id}`,
);

describe('switchReducer', () => {
  it('infers the state, and knows nothing of an action unless told', () => {
    const reducer = switchReducer(0, {
      A(state, action) {
        expectTypeOf(action.payload).toBeUnknown();
        return state + 1;
      },
      [creators.sum.add.type]: (state, action: Add) => state + action.payload,
    });
    expectTypeOf(reducer).toEqualTypeOf<Reducer<number>>();
    // @ts-expect-error A case returns the state.
    switchReducer(0, { A: () => undefined });
  });

  it('gives each case its action from a union', () => {
    switchReducer<number, ActionOf<typeof creators>>(0, {
      'SUM/ADD'(state, action) {
        expectTypeOf(action).toEqualTypeOf<Add>();
        return state;
      },
      // @ts-expect-error No action has this type.
      TYPO: () => 0,
    });
  });

  it('takes an action declared as an interface, or with keys of its own', () => {
    interface Moved {
      type: 'MOVED';
      by: number;
    }
    const reducer = switchReducer(0, { MOVED: (state, action: Moved) => state + action.by });
    expectTypeOf(reducer(undefined, {} as Moved)).toBeNumber();
    expectTypeOf(reducer(0, { type: 'MOVED', by: 1 })).toBeNumber();
  });
});

describe('treeReducer', () => {
  it("infers the state and each handler's action", () => {
    const reducer = treeReducer({ total: 0 }, creators, {
      sum: {
        add(state, action) {
          expectTypeOf(state).toEqualTypeOf<{ total: number }>();
          expectTypeOf(action).toEqualTypeOf<Add>();
          return state;
        },
      },
    });
    expectTypeOf(reducer).toEqualTypeOf<Reducer<{ total: number }>>();
  });

  it('rejects a handler with no creator, or with another state', () => {
    // @ts-expect-error No creator has this key.
    treeReducer(0, creators, { sum: { reset: () => 0, typo: () => 0 } });
    // @ts-expect-error A handler at a branch returns the state too.
    treeReducer(0, creators, { sum: () => 'text' });
    // @ts-expect-error The state is a number.
    treeReducer(0, creators, { name: () => 'text' });
  });
});

describe('a branch', () => {
  it('gives one handler the union of the actions below it', () => {
    const bare = () => ({ type: 'BARE' as const });
    treeReducer(
      0,
      { sum: { ...creators.sum, bare }, list: [creators.sum.add, load] },
      {
        sum(state, action) {
          expectTypeOf(action).toEqualTypeOf<Add | Reset>();
          return state;
        },
        list(state, action) {
          expectTypeOf(action.type).toEqualTypeOf<'SUM/ADD' | 'ASK' | 'GOT' | 'LOST'>();
          return state;
        },
      },
    );
  });

  it('infers handlers that are named like the members of a function', () => {
    const coupon = generateCreatorTree({ APPLY: (off: number) => off, CALL: null, LENGTH: null });
    treeReducer(
      0,
      { coupon },
      {
        coupon: {
          apply(state, action) {
            expectTypeOf(action.payload).toBeNumber();
            return state;
          },
          call: (state) => state + 1,
          length: (state) => state + 1,
        },
      },
    );
  });

  it('may be a thunk', () => {
    treeReducer(
      '',
      { load },
      {
        load: {
          success: (_, action) => action.payload,
          failure: (_, action) => action.payload.code ?? action.payload.message,
        },
      },
    );
    treeReducer(0, load, { request: (_, action) => action.payload });
    // @ts-expect-error A thunk has only its three creators.
    treeReducer(0, { load }, { load: { pending: () => 0 } });
  });
});

describe('options', () => {
  const keep = (state: number) => state;

  it('exhaustive needs a handler for each creator, and for nothing else', () => {
    const tree = { ...creators, load, bare: () => 1, empty: {} };
    const exhaustive = { exhaustive: true } as const;
    treeReducer(
      0,
      tree,
      { sum: { add: (n, action) => n + action.payload, reset: keep }, name: keep, load: keep },
      { exhaustive: true },
    );
    // @ts-expect-error `sum.reset` is missing.
    treeReducer(0, tree, { sum: { add: keep }, name: keep, load: keep }, exhaustive);
    // @ts-expect-error `load.failure` is missing.
    treeReducer(0, { load }, { load: { request: keep, success: keep } }, exhaustive);
    // @ts-expect-error `name` is missing, whatever `otherwise` does.
    treeReducer(0, creators, { sum: keep }, { exhaustive: true, otherwise: (state) => state });
    treeReducer(0, tree, {}, { exhaustive: false });
  });

  it('otherwise gets the state and any action', () => {
    function check(state: number, action: Action) {
      return state + action.type.length;
    }
    treeReducer(0, creators, {}, { otherwise: (state, action) => check(state, action) });
    switchReducer(
      0,
      {},
      {
        otherwise(state, action) {
          expectTypeOf(state).toBeNumber();
          expectTypeOf(action).toEqualTypeOf<Action>();
          return state;
        },
      },
    );
    switchReducer(0, {}, { otherwise: switchReducer(0, {}) });
    switchReducer(
      0,
      {},
      { otherwise: (state: number, action: Add | Reset) => check(state, action) },
    );
    // @ts-expect-error It returns the state.
    switchReducer(0, {}, { otherwise: () => 'text' });
  });

  it('must have a known name', () => {
    // @ts-expect-error There is no such option.
    treeReducer(0, creators, {}, { otherwise: keep, exhastive: true });
    // @ts-expect-error Only `treeReducer` knows all its actions.
    switchReducer(0, {}, { exhaustive: true });
  });
});

it('mapReducer infers its values from the value reducer', () => {
  const count = switchReducer(0, { UP: (n) => n + 1 });
  mapReducer(
    {},
    (state) => {
      expectTypeOf(state).toEqualTypeOf<Readonly<Record<string, number>>>();
      return [];
    },
    count,
  );
  const reducer = mapReducer(
    {},
    (state) => Object.keys(state),
    switchReducer(0, { UP: (n) => n + 1 }),
  );
  expectTypeOf(reducer).toEqualTypeOf<Reducer<Record<string, number>>>();
  // @ts-expect-error It returns a list of keys.
  mapReducer({}, () => 'a', switchReducer(0, {}));
});

it('fromPayload has the type of the property', () => {
  const name = fromPayload('name');
  expectTypeOf(name(0, creators.name('Ada'))).toBeString();
  expectTypeOf(name(0, { type: 'A', payload: { name: 1 as number, more: 2 } })).toBeNumber();
  expectTypeOf(switchReducer('', { NAME: name })).toEqualTypeOf<Reducer<string>>();
  expectTypeOf(treeReducer('', creators, { name })).toEqualTypeOf<Reducer<string>>();
  // @ts-expect-error The payload has no such property.
  treeReducer('', creators, { name: fromPayload('typo') });
  // @ts-expect-error The property is not a number.
  treeReducer(0, creators, { name });
});
