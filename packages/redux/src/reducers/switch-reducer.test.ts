import { expect, it } from 'vitest';
import { identityCreator, keyMirror, switchReducer } from '..';

const add = identityCreator('ADD');
const total = switchReducer(10, { [add]: (state, action) => state + action.payload });

it('runs the case for the type, from the initial state when there is none', () => {
  expect([total(undefined, add(1)), total(0, add(1)), total(undefined, { type: 'X' })]).toEqual([
    11, 1, 10,
  ]);
  expect(total(null, { type: 'X' })).toBeNull();
});

it.each(['OTHER', 'toString', 'constructor', '__proto__', undefined])(
  'leaves the state untouched for %j',
  (type) => {
    const state = {};
    expect(total(state, { type })).toBe(state);
  },
);

it('takes any own key as a case, and no inherited one', () => {
  const own = switchReducer(0, { ['__proto__']: () => 1, toString: () => 2 });
  expect([own(0, { type: '__proto__' }), own(0, { type: 'toString' })]).toEqual([1, 2]);
  expect(switchReducer(0, Object.create({ GO: () => 1 }))(0, { type: 'GO' })).toBe(0);
});

it('is not affected by a later change to the cases', () => {
  const cases = { GO: () => 1 };
  const reducer = switchReducer(0, cases);
  cases.GO = () => 2;
  expect(reducer(0, { type: 'GO' })).toBe(1);
});

it('throws when a case returns undefined, and takes null', () => {
  const reducer = switchReducer(0, { FORGOT: () => {}, CLEAR: () => null });
  expect(() => reducer(0, { type: 'FORGOT' })).toThrow(
    new TypeError('switchReducer: "FORGOT" gave undefined. Return a state or null.'),
  );
  expect(reducer(0, { type: 'CLEAR' })).toBeNull();
});

it.each([
  [{ [keyMirror(['GO']).TYPO]: () => 1 }, 'a case is named "undefined". Check its constant.'],
  [{ GO: undefined }, '"GO" must be a function.'],
  [{ GO: { next: () => 1 } }, '"GO" must be a function.'],
  [undefined, 'the cases must be a plain object.'],
  [new Map([['GO', () => 1]]), 'the cases must be a plain object.'],
  [[() => 1], 'the cases must be a plain object.'],
])('throws for %o when it is built', (cases, message) => {
  expect(() => switchReducer(0, cases)).toThrow(new TypeError(`switchReducer: ${message}`));
});

it('gives otherwise each action that has no case, with the initial state if there is none', () => {
  const otherwise = (state, action) => `${state} ${action.type}`;
  const reducer = switchReducer('start', { GO: () => 'gone' }, { otherwise });
  expect(['GO', 'toString'].map((type) => reducer(undefined, { type }))).toEqual([
    'gone',
    'start toString',
  ]);
});

it('throws when otherwise returns undefined', () => {
  expect(() => switchReducer(0, {}, { otherwise() {} })(0, { type: 'X' })).toThrow(
    new TypeError('switchReducer: "X" gave undefined. Return a state or null.'),
  );
});

it.each([
  [{ exhaustive: true }, '"exhaustive" is not an option. Use otherwise.'],
  [{ otherwise: null }, 'otherwise must be a function.'],
])('throws on the options %o', (options, message) => {
  expect(() => switchReducer(0, {}, options)).toThrow(new TypeError(`switchReducer: ${message}`));
});

it('can be handed to map, whose index is no options', () => {
  const reducers = [{ UP: (n) => n + 1 }, { UP: (n) => n + 2 }].map(switchReducer.bind(null, 0));
  expect(reducers.map((reduce) => reduce(undefined, { type: 'UP' }))).toEqual([1, 2]);
});

it.each([null, 'text', [], () => 5, new Map()])('takes %o for no options', (options) => {
  expect(switchReducer(1, {}, options)(undefined, { type: 'OTHER' })).toBe(1);
});
