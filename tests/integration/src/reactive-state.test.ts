import {
  changedPaths,
  get,
  getAll,
  has,
  set,
  setMutable,
  unset,
  unsetMutable,
} from '@keytree/access';
import { configureStore, createSlice, freeze } from '@reduxjs/toolkit';
import { autorun, configure, makeAutoObservable, observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive, watchEffect } from 'vue';

configure({ enforceActions: 'never' });

describe.each([
  ['Vue', reactive, (effect) => watchEffect(effect, { flush: 'sync' })],
  ['MobX', observable, autorun],
])('with %s', (_, makeReactive, watch) => {
  const initial = () => ({ user: { name: 'Ann' }, rows: [{ n: 1 }, { n: 2 }] });

  test.each([
    [
      'get sees a write',
      (s) => get(s, 'user.name'),
      (s) => setMutable(s, 'user.name', 'Bo'),
      ['Ann', 'Bo'],
    ],
    [
      'get sees a created parent',
      (s) => get(s, 'a.b'),
      (s) => setMutable(s, 'a.b', 1),
      [undefined, 1],
    ],
    ['has sees a key go', (s) => has(s, 'user.name'), (s) => delete s.user.name, [true, false]],
    [
      'has sees a key come',
      (s) => has(s, 'user.age'),
      (s) => setMutable(s, 'user.age', undefined),
      [false, true],
    ],
    [
      'has sees an item go',
      (s) => has(s, 'rows.1'),
      (s) => unsetMutable(s, 'rows.0'),
      [true, false],
    ],
    [
      'has sees an item come',
      (s) => has(s, 'rows.2'),
      (s) => setMutable(s, 'rows[2]', {}),
      [false, true],
    ],
    [
      'get sees unsetMutable',
      (s) => get(s, 'user.name'),
      (s) => unsetMutable(s, 'user.name'),
      ['Ann', undefined],
    ],
    [
      'unset sees a key come',
      (s) => unset(s, 'user.age') === s,
      (s) => (s.user.age = 1),
      [true, false],
    ],
    [
      'getAll sees a row come',
      (s) => getAll(s, 'rows.*.n'),
      (s) => s.rows.push({ n: 3 }),
      [
        [1, 2],
        [1, 2, 3],
      ],
    ],
    [
      'getAll sees one splice',
      (s) => getAll(s, 'rows.*.n'),
      (s) => unsetMutable(s, 'rows.0'),
      [[1, 2], [2]],
    ],
    [
      'changedPaths sees a write',
      (s) => changedPaths(initial(), s),
      (s) => (s.rows[1].n = 0),
      [[], ['rows[1].n']],
    ],
    [
      'an unrelated write is not reported',
      (s) => has(s, 'user.name'),
      (s) => setMutable(s, 'rows.0.n', 5),
      [true],
    ],
    ['set changes nothing', (s) => get(s, 'rows.0.n'), (s) => set(s, 'rows.0.n', 5), [1]],
  ])('%s', (_, read, change, expected) => {
    const state = makeReactive(initial());
    const seen = [];
    const stop = watch(() => void seen.push(read(state)));
    change(state);
    stop();
    expect(seen).toEqual(expected);
  });

  test('an array has only its own keys', () => {
    const list = makeReactive([1]);
    expect(['0', 'length', '1', '-1', 'other', 'map'].filter((key) => has(list, key))).toEqual([
      '0',
      'length',
    ]);
  });
});

test('a MobX class store is read through its getters, and written through its setters', () => {
  class Cart {
    lines = [{ count: 1 }];
    constructor() {
      makeAutoObservable(this);
    }
    get first() {
      return this.lines[0];
    }
  }
  const cart = new Cart();
  const seen = [];
  const stop = autorun(() => seen.push(get(cart, 'first.count')));
  setMutable(cart, 'first.count', 2);
  setMutable(cart, 'lines', [{ count: 3 }]);
  stop();
  expect(seen).toEqual([1, 2, 3]);
});

test('in a Redux Toolkit slice, Immer notices each write to its draft, and no other', () => {
  const initialState = freeze(
    { user: { name: 'Ann', age: 7 }, rows: [{ n: 1 }, { n: 2 }], other: {} },
    true,
  );
  const { actions, reducer } = createSlice({
    name: 'form',
    initialState,
    reducers: {
      edit: (draft, { payload: [path, value] }) => void setMutable(draft, path, value),
      remove: (draft, { payload }) => void unsetMutable(draft, payload),
      copy: (draft, { payload: [path, value] }) => set(draft, path, value),
    },
  });
  const store = configureStore({ reducer });

  store.dispatch(actions.edit(['user.name', 'Ann']));
  store.dispatch(actions.remove('user.missing'));
  expect(store.getState()).toBe(initialState);

  store.dispatch(actions.edit(['user.tags[0]', 'new']));
  store.dispatch(actions.remove('user.age'));
  store.dispatch(actions.remove('rows.0'));
  store.dispatch(actions.copy(['rows.0.n', 5]));
  expect(store.getState()).toEqual({
    user: { name: 'Ann', tags: ['new'] },
    rows: [{ n: 5 }],
    other: {},
  });
  expect(store.getState().other).toBe(initialState.other);
});
