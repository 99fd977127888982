import { expect, it, vi } from 'vitest';
import { mapReducer, switchReducer } from '..';

const count = switchReducer(0, { UP: (n) => n + 1 });
const counts = mapReducer(Object.freeze({ a: 1 }), (_, action) => action.keys, count);
const up = (...keys) => ({ type: 'UP', keys });

it('reduces the named values in a copy, and starts a new key from undefined', () => {
  const other = {};
  const next = counts(Object.freeze({ a: 5, other }), up('a', 'b'));
  expect(next).toStrictEqual({ a: 6, b: 1, other });
  expect(next.other).toBe(other);
  expect(counts(undefined, up('a'))).toStrictEqual({ a: 2 });
});

it('hands the whole state and the action to getKeys', () => {
  const getKeys = vi.fn(() => []);
  mapReducer({ a: 1 }, getKeys, count)(undefined, up());
  expect(getKeys.mock.calls).toEqual([[{ a: 1 }, up()]]);
});

it('returns the same object when no value changed', () => {
  const state = { a: 1, odd: NaN };
  expect(counts(state, up())).toBe(state);
  expect(counts(state, { type: 'OTHER', keys: ['a', 'odd'] })).toBe(state);
  expect(
    mapReducer(
      state,
      () => ['new'],
      (value) => value,
    )(state, up()),
  ).toBe(state);
});

it('reduces a key once, however often it is named', () => {
  expect(counts({}, up(7, '7', 7))).toStrictEqual({ 7: 1 });
});

it('takes any key as data', () => {
  const action = up('__proto__', 'constructor', '');
  const next = counts(counts({}, action), action);
  expect(Object.entries(next)).toEqual([
    ['__proto__', 2],
    ['constructor', 2],
    ['', 2],
  ]);
  expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
});

it.each([[undefined], ['ab'], [[undefined]], [[{}]]])('throws for %o from getKeys', (keys) => {
  expect(() => counts({}, { type: 'UP', keys })).toThrow(
    'mapReducer: for "UP", getKeys must return an array of strings and numbers',
  );
});

it('throws when a value turns into undefined', () => {
  expect(() =>
    mapReducer(
      {},
      () => ['a'],
      () => {},
    )({ a: 1 }, up()),
  ).toThrow(new TypeError('mapReducer: "UP" gave undefined for "a". Return a value or null.'));
});

it.each([
  [[new Map(), () => [], count], 'the initial state must be a plain object.'],
  [[{}, ['a'], count], 'getKeys must be a function.'],
  [[{}, () => []], 'valueReducer must be a function.'],
])('throws for wrong arguments %#', (args, message) => {
  expect(() => mapReducer(...args)).toThrow(new TypeError(`mapReducer: ${message}`));
});
