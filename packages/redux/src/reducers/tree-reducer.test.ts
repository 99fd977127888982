import { expect, it } from 'vitest';
import { generateCreatorTree, treeReducer } from '..';

const creators = generateCreatorTree(
  { SUM: { ADD: (n) => n, TYPE: null, SKIP: null }, RESET: null },
  { prefix: 'app' },
);
const { sum, reset } = creators;

it('runs the handler at the keys of the creator', () => {
  const total = treeReducer(10, creators, {
    sum: { add: (state, action) => state + action.payload, type: () => -1 },
    reset: () => 0,
  });
  const actions = [sum.add(1), sum.type(), reset(), sum.skip(), { type: 'toString' }];
  expect(actions.map((action) => total(undefined, action))).toEqual([11, -1, 0, 10, 10]);
});

it('throws when a handler returns undefined', () => {
  expect(() => treeReducer(0, creators, { reset() {} })(0, reset())).toThrow(
    new TypeError('treeReducer: "app/RESET" gave undefined. Return a state or null.'),
  );
});

it.each([
  ['sum.typo', { sum: { typo: () => 1 } }],
  ['SUM.ADD', { SUM: { ADD: () => 1 } }],
  ['sum', { sum: () => 1 }],
  ['reset.match', { reset: { match: () => 1 } }],
  ['constructor', { constructor: () => 1 }],
  ['bare', { bare: () => 1 }],
])('refuses the handler %j, which has no creator', (path, handlers) => {
  expect(() => treeReducer(0, { ...creators, bare: () => reset() }, handlers)).toThrow(
    new TypeError(
      `treeReducer: the handler "${path}" has no creator. Use the keys of the creator tree.`,
    ),
  );
});

it.each([
  [creators, { reset: undefined }, 'the handler "reset" must be a function.'],
  [{ a: reset, b: reset }, { a: () => 1, b: () => 2 }, '"a" and "b" both give "app/RESET"'],
  [creators, undefined, 'the creators and the handlers must be plain objects.'],
  [undefined, {}, 'the creators and the handlers must be plain objects.'],
])('refuses wrong input %#', (tree, handlers, message) => {
  expect(() => treeReducer(0, tree, handlers)).toThrow(`treeReducer: ${message}`);
});
