import {
  argListCreator,
  constantCreator,
  errorCreator,
  generateCreatorTree,
  identityCreator,
  matchTypes,
  requestThunk,
  switchReducer,
  treeReducer,
  withMeta,
} from '@keytree/redux';
import {
  configureStore,
  createAction,
  createListenerMiddleware,
  createReducer,
  createSlice,
  isAnyOf,
  isFluxStandardAction,
} from '@reduxjs/toolkit';
import { afterEach, describe, expect, it, vi } from 'vitest';

const creators = generateCreatorTree({ SUM: { ADD: (n) => n, RESET: null }, OTHER: null });
const { sum, other } = creators;
const total = treeReducer(0, creators, { sum: { add: (n, action) => n + action.payload } });

describe("configureStore's development checks", () => {
  afterEach(() => vi.restoreAllMocks());

  function watchStore() {
    const complaints = [];
    for (const level of ['warn', 'error']) {
      vi.spyOn(console, level).mockImplementation((message) => complaints.push(message));
    }
    const store = configureStore({
      reducer: { total, failure: switchReducer(null, { LOST: (_, action) => action.payload }) },
      // A busy machine would otherwise make them complain of their own speed.
      middleware: (defaults) =>
        defaults({
          immutableCheck: { warnAfter: Infinity },
          serializableCheck: { warnAfter: Infinity },
        }),
    });
    return { store, complaints };
  }

  it('stay silent for every kind of action', async () => {
    const { store, complaints } = watchStore();
    const load = requestThunk({ request: 'ASK', success: 'GOT', failure: 'LOST' }, JSON.parse);
    const actions = [
      sum.add(2),
      constantCreator('A')(),
      identityCreator('B')(1),
      argListCreator('C', ['x'])(1),
      errorCreator('D')(),
      withMeta(() => ({ at: 1 }), other)(),
      await store.dispatch(load('1')),
      await store.dispatch(load('{')),
    ];
    for (const action of actions.slice(0, -2)) store.dispatch(action);
    expect(actions.every(isFluxStandardAction)).toBe(true);
    expect(store.getState()).toMatchObject({ total: 2, failure: { name: 'SyntaxError' } });
    expect(complaints).toEqual([]);
  });

  it('are on: an Error in an action makes them speak', () => {
    const { store, complaints } = watchStore();
    store.dispatch(errorCreator('D')(new Error('no')));
    expect(complaints).toEqual([expect.stringContaining('non-serializable')]);
  });
});

it('addCase and addMatcher take creators and guards', () => {
  const reducer = createReducer([], (builder) =>
    builder
      .addCase(sum.add, (log, action) => [...log, action.payload])
      .addMatcher(other.match, (log) => [...log, 'other'])
      .addMatcher(matchTypes(creators, 'sum'), (log) => [...log, 'sum']),
  );
  expect([sum.add(1), other(), sum.reset()].reduce(reducer, undefined)).toEqual([
    1,
    'sum',
    'other',
    'sum',
  ]);
});

it('isAnyOf tells actions apart', () => {
  const actions = [sum.add(1), sum.reset(), other()];
  expect(actions.map(isAnyOf(sum.add))).toEqual([true, false, false]);
  expect(
    actions.map(
      isAnyOf(
        withMeta(() => ({}), sum.reset),
        matchTypes([other]),
      ),
    ),
  ).toEqual([false, true, true]);
});

it('listeners hear a creator, a matcher and a pattern', () => {
  const heard = [];
  const listener = createListenerMiddleware();
  const effect = (name) => (action) => void heard.push(`${name} ${action.type}`);
  listener.startListening({ actionCreator: sum.add, effect: effect('creator') });
  listener.startListening({ matcher: isAnyOf(other), effect: effect('matcher') });
  listener.startListening({ matcher: matchTypes(creators, '*.reset'), effect: effect('pattern') });
  const store = configureStore({
    reducer: total,
    middleware: (defaults) => defaults().prepend(listener.middleware),
  });
  for (const action of [sum.add(1), other(), sum.reset(), { type: 'X' }]) store.dispatch(action);
  expect(heard).toEqual(['creator SUM/ADD', 'matcher OTHER', 'pattern SUM/RESET']);
});

it("takes Redux Toolkit's creators in turn", () => {
  const { actions } = createSlice({ name: 'lamp', initialState: 0, reducers: { flip() {} } });
  const tree = { lamp: actions, dim: withMeta(() => ({}), createAction('dim')) };
  const reducer = treeReducer('', tree, { lamp: { flip: () => 'flip' }, dim: () => 'dim' });
  expect([reducer('', actions.flip()), reducer('', tree.dim())]).toEqual(['flip', 'dim']);
  expect([actions.flip(), tree.dim()].map(matchTypes(tree, 'lamp'))).toEqual([true, false]);
});
