import { describe, expectTypeOf, it } from 'vitest';
import {
  requestReducer,
  requestThunk,
  type ActionOf,
  type Reducer,
  type RequestError,
  type RequestState,
  type RequestStore,
} from '..';

describe('requestThunk', () => {
  const load = requestThunk(
    { request: 'ASK', success: 'GOT', failure: 'LOST' },
    async (id: number) => `${id}`,
  );
  type Outcome =
    | { type: 'GOT'; payload: string; meta: { arg: number } }
    | {
        type: 'LOST';
        error: true;
        payload: { name: string; message: string };
        meta: { arg: number };
      };

  it('infers its argument and its actions', () => {
    expectTypeOf(load).parameters.toEqualTypeOf<[id: number]>();
    expectTypeOf(load(1)).returns.resolves.toEqualTypeOf<Outcome>();
    expectTypeOf<ActionOf<typeof load>>().toEqualTypeOf<
      { type: 'ASK'; payload: number } | Outcome
    >();
  });

  it('takes no argument or one', () => {
    const types = { request: 'ASK', success: 'GOT', failure: 'LOST' };
    expectTypeOf(requestThunk(types, () => 1)).parameters.toEqualTypeOf<[]>();
    // @ts-expect-error `run` gets one argument.
    requestThunk(types, (a: number, b: number) => a + b);
  });
});

const names = { request: 'ASK', success: 'GOT', failure: 'LOST' } as const;
const getUser = requestThunk(names, async (id: number) => ({ name: `${id}` }));
type User = { name: string };

describe("a thunk's creators", () => {
  it('have its argument and its result', () => {
    expectTypeOf(getUser.request(1)).toEqualTypeOf<{ type: 'ASK'; payload: number }>();
    expectTypeOf(getUser.success).parameters.toEqualTypeOf<[User, number]>();
    expectTypeOf(getUser.failure('no', 1).payload).toEqualTypeOf<RequestError>();
    expectTypeOf(requestThunk(names, () => 1).success).parameters.toEqualTypeOf<[number]>();
  });

  it("narrow an outcome, and reveal the error's code", async () => {
    const last = await getUser(1)(() => {});
    if (getUser.failure.match(last))
      expectTypeOf(last.payload.code).toEqualTypeOf<string | undefined>();
    if (getUser.success.match(last)) expectTypeOf(last.payload).toEqualTypeOf<User>();
  });
});

describe('withStore', () => {
  it('types the store with no annotation', () => {
    const load = requestThunk(
      names,
      async (id: number, { dispatch, getState, extra }) => {
        expectTypeOf(getState()).toBeUnknown();
        expectTypeOf(extra).toBeUnknown();
        expectTypeOf(dispatch(getUser.request(id)).payload).toBeNumber();
        return (await dispatch(getUser(id))).type;
      },
      { withStore: true },
    );
    expectTypeOf(load).parameters.toEqualTypeOf<[number]>();
    expectTypeOf(load.success).parameters.toEqualTypeOf<['GOT' | 'LOST', number]>();
    expectTypeOf<ActionOf<typeof load>['type']>().toEqualTypeOf<'ASK' | 'GOT' | 'LOST'>();
  });

  it('asks for the state and the extra argument that run declares', () => {
    const load = requestThunk(
      names,
      (_: undefined, { getState, extra }: RequestStore<User, number>) => getState().name + extra,
      { withStore: true },
    );
    load()(
      () => {},
      () => ({ name: 'Ada', age: 36 }),
      1,
    );
    load()(
      () => {},
      // @ts-expect-error This state has no name.
      () => ({ age: 36 }),
      1,
    );
    // @ts-expect-error It needs a store.
    load()(() => {});
  });

  it('is needed for a second parameter, and a wrong name for it is a compile error', () => {
    // @ts-expect-error Without the option, `run` gets no store.
    requestThunk(names, (id: number, store: RequestStore) => [id, store]);
    // @ts-expect-error There is no such option.
    requestThunk(names, (id: number) => id, { withState: true });
  });
});

describe('requestReducer', () => {
  const reducer = requestReducer(getUser);

  it('infers a union that status narrows', () => {
    expectTypeOf(reducer).toEqualTypeOf<Reducer<RequestState<number, User>>>();
    const state = reducer(undefined, { type: 'X' });
    if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>();
    if (state.status === 'pending') expectTypeOf(state.data).toEqualTypeOf<User | undefined>();
    if (state.status === 'failure') expectTypeOf(state.error).toEqualTypeOf<RequestError>();
    if (state.status !== 'idle') expectTypeOf(state.arg).toBeNumber();
  });

  it('needs a thunk', () => {
    // @ts-expect-error These are only its types.
    requestReducer(names);
  });
});
