import { readFile } from 'node:fs/promises';
import { matrix } from '@keytree/matrix';
import {
  generateCreatorTree,
  matchTypes,
  requestReducer,
  requestThunk,
  switchReducer,
  treeReducer,
} from '@keytree/redux';
import {
  asyncThunkCreator,
  buildCreateSlice,
  configureStore,
  createReducer,
} from '@reduxjs/toolkit';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import { withExtraArgument } from 'redux-thunk';
import { describe, expect, it } from 'vitest';
import { expectQuietConsole } from './quiet-console';

const stores = {
  Redux: (reducers, extra) =>
    createStore(combineReducers(reducers), applyMiddleware(withExtraArgument(extra))),
  'Redux Toolkit': (reducer, extraArgument) =>
    configureStore({
      reducer,
      // A busy machine would otherwise make the checks complain of their own speed.
      middleware: (defaults) =>
        defaults({
          thunk: { extraArgument },
          immutableCheck: { warnAfter: Infinity },
          serializableCheck: { warnAfter: Infinity },
        }),
    }),
};

expectQuietConsole();

const Api = matrix([
  ['search', 'file', 'page'],
  ['request', 'success', 'failure'],
]);
const creators = generateCreatorTree({ SESSION: { SIGN_IN: (name) => name, SIGN_OUT: null } });
const { signIn, signOut } = creators.session;
const read = requestThunk(Api.file, (path) => readFile(new URL(path, import.meta.url), 'utf8'));
const append = (types, action) => [...types, action.type];

const lamp = buildCreateSlice({ creators: { asyncThunk: asyncThunkCreator } })({
  name: 'lamp',
  initialState: 0,
  reducers: (create) => ({
    flip: create.reducer(() => {}),
    dim: create.asyncThunk(async (level) => (level < 0 ? Promise.reject(new Error('no')) : level)),
  }),
});

describe.each(Object.entries(stores))('in a %s store', (_, makeStore) => {
  it('requestReducer shows the latest of two overlapping requests', async () => {
    const answers = [];
    const search = requestThunk(Api.search, () => new Promise((resolve) => answers.push(resolve)));
    const store = makeStore({ found: requestReducer(search) });
    const [early, late] = ['t', 'tea'].map((text) => store.dispatch(search({ text })));

    answers[1](['tea']);
    await late;
    const { found } = store.getState();
    expect(found).toEqual({ status: 'success', arg: { text: 'tea' }, data: ['tea'] });
    answers[0](['tea', 'toast']);
    await early;
    expect(store.getState().found).toBe(found);
  });

  it("a failure keeps the code of Node's own error", async () => {
    const store = makeStore({ file: requestReducer(read) });
    await store.dispatch(read('no-such-file'));
    expect(store.getState().file).toEqual({
      status: 'failure',
      arg: 'no-such-file',
      error: { name: 'Error', message: expect.stringContaining('no such file'), code: 'ENOENT' },
    });
  });

  it('withStore lets run read the state, use the extra argument and dispatch', async () => {
    const open = requestThunk(
      Api.page,
      async (path, { dispatch, getState, extra }) => {
        const { user, page } = getState();
        const { type } = await dispatch(read(path));
        return [extra.host, user, page.status, type];
      },
      { withStore: true },
    );
    const user = treeReducer('', creators, { session: { signIn: (_, action) => action.payload } });
    const store = makeStore({ user, page: requestReducer(open) }, { host: 'shop' });
    store.dispatch(signIn('Ada'));
    await store.dispatch(open('compile.ts'));
    expect(store.getState().page.data).toEqual(['shop', 'Ada', 'pending', 'file.success']);
  });

  it('treeReducer and switchReducer take branches, thunks and options', async () => {
    const store = makeStore({
      heard: treeReducer(
        [],
        { ...creators, read },
        { session: append, read: { request: append, success: append, failure: append } },
        { exhaustive: true },
      ),
      byTree: treeReducer(
        null,
        creators,
        { session: { signOut: () => 'out' } },
        { otherwise: () => 'other' },
      ),
      file: switchReducer(
        undefined,
        { [signOut]: () => null },
        { otherwise: requestReducer(read) },
      ),
    });
    await store.dispatch(read('compile.ts'));
    expect(store.getState()).toMatchObject({ byTree: 'other', file: { status: 'success' } });
    store.dispatch(signOut());
    expect(store.getState()).toEqual({
      heard: ['file.request', 'file.success', 'SESSION/SIGN_OUT'],
      byTree: 'out',
      file: null,
    });
  });

  it("a slice's async thunk is a branch", async () => {
    const isLamp = matchTypes(lamp.actions);
    const isRejected = matchTypes(lamp.actions, '*.rejected');
    const store = makeStore({
      all: treeReducer([], lamp.actions, { flip: append, dim: append }, { exhaustive: true }),
      level: treeReducer(0, lamp.actions, { dim: { fulfilled: (_, action) => action.payload } }),
      matched: (count = 0, action) => count + Number(isLamp(action)),
      rejected: (types = [], action) => (isRejected(action) ? append(types, action) : types),
    });
    store.dispatch(lamp.actions.flip());
    await store.dispatch(lamp.actions.dim(3));
    await store.dispatch(lamp.actions.dim(-1));
    expect(store.getState()).toEqual({
      all: [
        'lamp/flip',
        'lamp/dim/pending',
        'lamp/dim/fulfilled',
        'lamp/dim/pending',
        'lamp/dim/rejected',
      ],
      level: 3,
      matched: 5,
      rejected: ['lamp/dim/rejected'],
    });
  });

  it("createReducer takes a thunk's creators, and may hand requestReducer a draft", async () => {
    const search = requestThunk(Api.search, ({ text }) => text.length);
    const track = requestReducer(search);
    const page = createReducer({ answers: 0, found: undefined }, (builder) =>
      builder
        .addCase(search.success, (draft) => void draft.answers++)
        .addMatcher(matchTypes(search), (draft, action) => {
          draft.found = track(draft.found, action);
        }),
    );
    const store = makeStore({ page });
    await store.dispatch(search({ text: 'tea' }));
    expect(store.getState().page).toEqual({
      answers: 1,
      found: { status: 'success', arg: { text: 'tea' }, data: 3 },
    });
  });
});

it("exhaustive names the missing stage of Redux Toolkit's async thunk", () => {
  const handlers = { flip: append, dim: { pending: append, fulfilled: append } };
  expect(() => treeReducer([], lamp.actions, handlers, { exhaustive: true })).toThrow(
    'no handler for "dim.rejected"',
  );
});
