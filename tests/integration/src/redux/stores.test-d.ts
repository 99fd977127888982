import { matrix } from '@keytree/matrix';
import { deepKeyMirror } from '@keytree/mirror';
import {
  argListCreator,
  bindCreatorTree,
  errorCreator,
  generateCreatorTree,
  identityCreator,
  mapReducer,
  matchTypes,
  requestReducer,
  requestThunk,
  switchReducer,
  treeReducer,
  withMeta,
  type RequestState,
  type RequestStore,
} from '@keytree/redux';
import { reducerCaseTest } from '@keytree/redux/testing';
import {
  configureStore,
  createAction,
  createAsyncThunk,
  createListenerMiddleware,
  createReducer,
  isAnyOf,
} from '@reduxjs/toolkit';
import { useReducer } from 'react';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { expectTypeOf, it } from 'vitest';

const creators = generateCreatorTree({ SUM: { ADD: (amount: number) => amount, RESET: null } });
const { add, reset } = creators.sum;
type Add = { type: 'SUM/ADD'; payload: number };
type Reset = { type: 'SUM/RESET' };

const Api = matrix([
  ['user', 'team'],
  ['request', 'success', 'failure'],
]);
const getUser = requestThunk(Api.user, async (id: number) => ({ id }));

const reducers = {
  total: treeReducer(0, creators, { sum: { add: (total, action) => total + action.payload } }),
  status: switchReducer('', { [Api.user.request]: () => 'busy' }),
  counts: mapReducer({}, (_, action) => [action.type], switchReducer(0, {})),
};
type State = { total: number; status: string; counts: Record<string, number> };

it('Redux takes the reducers, and redux-thunk the thunks', async () => {
  const store = createStore(combineReducers(reducers), { total: 1 }, applyMiddleware(thunk));
  expectTypeOf(store.getState()).toEqualTypeOf<State>();
  expectTypeOf(store.dispatch(add(1))).toEqualTypeOf<Add>();
  expectTypeOf(bindCreatorTree(creators, store.dispatch).sum.reset()).toEqualTypeOf<Reset>();

  const withThunks = createStore(reducers.total, applyMiddleware(thunk));
  expectTypeOf((await withThunks.dispatch(getUser(1))).type).toEqualTypeOf<
    'user.success' | 'user.failure'
  >();
});

it('configureStore takes them too', async () => {
  const store = configureStore({ reducer: reducers });
  expectTypeOf(store.getState()).toEqualTypeOf<State>();
  expectTypeOf(store.dispatch(add(1))).toEqualTypeOf<Add>();
  expectTypeOf(configureStore({ reducer: reducers.total }).getState()).toBeNumber();

  const last = await store.dispatch(getUser(1));
  if (last.type === Api.user.success) expectTypeOf(last.payload).toEqualTypeOf<{ id: number }>();
  const bound = bindCreatorTree({ add, getUser }, store.dispatch);
  expectTypeOf(bound.getUser(1)).resolves.toEqualTypeOf<typeof last>();
});

it('addCase and addMatcher infer the action', () => {
  const Events = deepKeyMirror({ page: ['open', 'close'] });
  const reducer = createReducer(0, (builder) =>
    builder
      .addCase(add, (_, action) => void expectTypeOf(action).toEqualTypeOf<Add>())
      .addCase(identityCreator<'A', number>('A'), (_, action) => action.payload)
      .addCase(argListCreator<'B', ['x'], [number]>('B', ['x']), (_, action) => action.payload.x)
      .addCase(errorCreator('C'), (_, action) => void expectTypeOf(action.error).toBeUnknown())
      .addCase(
        withMeta(() => ({ at: 1 }), reset),
        (_, action) => action.meta.at,
      )
      .addMatcher(add.match, (_, action) => action.payload)
      .addMatcher(isAnyOf(add, reset), (_, action) => {
        expectTypeOf(action).toEqualTypeOf<Add | Reset>();
      })
      .addMatcher(matchTypes(Api, '*.failure'), (_, action) => {
        expectTypeOf(action.type).toEqualTypeOf<'user.failure' | 'team.failure'>();
      })
      .addMatcher(matchTypes(Events), (_, action) => {
        expectTypeOf(action.type).toEqualTypeOf<'page.open' | 'page.close'>();
      }),
  );
  expectTypeOf(
    reducerCaseTest(Object.is, reducer, { actions: [add(1)], finalState: 1 }),
  ).toBeNumber();
});

it('listeners infer the action', () => {
  const { startListening } = createListenerMiddleware();
  startListening({
    actionCreator: add,
    async effect(action, api) {
      expectTypeOf(action).toEqualTypeOf<Add>();
      const [next] = await api.take(reset.match);
      expectTypeOf(next).toEqualTypeOf<Reset>();
    },
  });
  startListening({
    matcher: matchTypes(creators),
    effect: (action) => void expectTypeOf(action).toEqualTypeOf<Add | Reset>(),
  });
  startListening({
    matcher: matchTypes(Api, '*.failure'),
    effect: (action) =>
      void expectTypeOf(action.type).toEqualTypeOf<'user.failure' | 'team.failure'>(),
  });
});

it("treeReducer infers from Redux Toolkit's creators", () => {
  treeReducer(
    0,
    { set: createAction<number>('set') },
    {
      set(_, action) {
        expectTypeOf(action.payload).toBeNumber();
        return action.payload;
      },
    },
  );
});

it("treeReducer and matchTypes infer from Redux Toolkit's async thunks", () => {
  const count = createAsyncThunk('count', async (text: string) => text.length);
  treeReducer(
    0,
    { count },
    {
      count: {
        pending: (_, action) => action.meta.arg.length,
        fulfilled: (_, action) => action.payload,
        rejected: (_, action) => action.error.message?.length ?? 0,
      },
    },
    { exhaustive: true },
  );
  expectTypeOf(matchTypes({ count }, '*.fulfilled')).guards.toEqualTypeOf<
    ReturnType<typeof count.fulfilled>
  >();
  expectTypeOf(matchTypes({ count })).guards.toEqualTypeOf<
    ReturnType<typeof count.pending | typeof count.fulfilled | typeof count.rejected>
  >();
  // @ts-expect-error A thunk has no place for a meta.
  withMeta(() => ({}), count);
});

it('a store takes a thunk that reads it, if it has the state that the thunk declares', async () => {
  const count = createAsyncThunk('count', async (text: string) => text.length);
  const getTeam = requestThunk(
    Api.team,
    (text: string, { dispatch, getState }: RequestStore<{ total: number }>) =>
      dispatch(count(text + getState().total)).unwrap(),
    { withStore: true },
  );
  const all = { ...reducers, team: requestReducer(getTeam) };

  const store = configureStore({ reducer: all });
  expectTypeOf(store.getState().team).toEqualTypeOf<RequestState<string, number>>();
  expectTypeOf((await store.dispatch(getTeam('a'))).meta.arg).toBeString();
  expectTypeOf(
    (await bindCreatorTree({ getTeam }, store.dispatch).getTeam('a')).meta.arg,
  ).toBeString();
  const plain = createStore(combineReducers(all), undefined, applyMiddleware(thunk));
  expectTypeOf((await plain.dispatch(getTeam('a'))).meta.arg).toBeString();
  // @ts-expect-error This store has no total.
  configureStore({ reducer: { team: all.team } }).dispatch(getTeam('a'));
});

it('useReducer takes a request reducer, and a thunk takes its dispatch', () => {
  const reducer = requestReducer(getUser);
  const [user, dispatch] = useReducer(reducer, reducer(undefined, { type: 'INIT' }));
  expectTypeOf(user).toEqualTypeOf<RequestState<number, { id: number }>>();
  expectTypeOf(getUser(1)(dispatch)).resolves.toHaveProperty('meta');
});

it('each store takes a thunk with requestIds and toError', async () => {
  const save = requestThunk(Api.team, async (name: string) => name.length, {
    requestIds: true,
    toError: (thrown) => ({ status: Number(thrown) }),
  });
  const team = requestReducer(save);

  const store = configureStore({ reducer: { team } });
  expectTypeOf(store.getState().team.error).toEqualTypeOf<{ status: number } | undefined>();
  expectTypeOf((await store.dispatch(save('a'))).meta.requestId).toBeString();
  const plain = createStore(team, undefined, applyMiddleware(thunk));
  expectTypeOf((await plain.dispatch(save('a'))).meta.requestId).toBeString();
  const [, dispatch] = useReducer(team, team(undefined, { type: 'INIT' }));
  expectTypeOf((await save('a')(dispatch)).meta.requestId).toBeString();
});
