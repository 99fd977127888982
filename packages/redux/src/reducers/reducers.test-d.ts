import { describe, expectTypeOf, it } from 'vitest';
import {
  fromPayload,
  generateCreatorTree,
  mapReducer,
  switchReducer,
  treeReducer,
  type ActionOf,
  type Reducer,
} from '..';

const creators = generateCreatorTree({
  SUM: { ADD: (amount: number) => amount, RESET: null },
  NAME: (name: string) => ({ name }),
});
type Add = { type: 'SUM/ADD'; payload: number };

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

  it('refuses a handler with no creator, or with another state', () => {
    // @ts-expect-error No creator has this key.
    treeReducer(0, creators, { sum: { reset: () => 0, typo: () => 0 } });
    // @ts-expect-error A branch takes no handler.
    treeReducer(0, creators, { sum: () => 0 });
    // @ts-expect-error The state is a number.
    treeReducer(0, creators, { name: () => 'text' });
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
  // @ts-expect-error The property is no number.
  treeReducer(0, creators, { name });
});
