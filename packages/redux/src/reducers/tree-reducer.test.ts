import { describe, expect, it } from 'vitest';
import { generateCreatorTree, requestThunk, treeReducer } from '..';

const creators = generateCreatorTree(
  { SUM: { ADD: (n) => n, TYPE: null, SKIP: null }, RESET: null },
  { prefix: 'app' },
);
const { sum, reset } = creators;
const load = requestThunk({ request: 'ASK', success: 'GOT', failure: 'LOST' }, (id) => id);
const loadActions = [load.request(1), load.success(2, 1), load.failure('no', 1)];
const typeOf = (_, action) => action.type;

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
  ['empty', { empty: () => 1 }],
  ['load.match', { load: { match: () => 1 } }],
  ['reset.match', { reset: { match: () => 1 } }],
  ['constructor', { constructor: () => 1 }],
  ['bare', { bare: () => 1 }],
])('throws for the handler %j, which has no creator', (path, handlers) => {
  expect(() =>
    treeReducer(0, { ...creators, bare: () => reset(), empty: {}, load }, handlers),
  ).toThrow(
    new TypeError(
      `treeReducer: the handler "${path}" has no creator. Use the keys of the creator tree.`,
    ),
  );
});

it.each([
  [creators, { reset: undefined }, 'the handler "reset" must be a function.'],
  [{ a: reset, b: reset }, { a: () => 1, b: () => 2 }, '"a" and "b" both give "app/RESET"'],
  [creators, undefined, 'the handlers must be a plain object or a function.'],
  [undefined, {}, 'the creators must be a plain object, a list or a thunk.'],
  [() => creators, {}, 'the creators must be a plain object, a list or a thunk.'],
  [{}, typeOf, 'the handler has no creator.'],
  [{ sum, add: sum.add }, { sum: typeOf, add: typeOf }, '"sum" and "add" both give "app/SUM/ADD"'],
])('throws for wrong input %#', (tree, handlers, message) => {
  expect(() => treeReducer(0, tree, handlers)).toThrow(`treeReducer: ${message}`);
});

describe('a handler at a branch', () => {
  const handled = (reducer, actions) => actions.map((action) => reducer('', action));
  const actions = [sum.add(1), sum.skip(), reset(), load.request(1)];

  it.each([
    ['a branch', creators, { sum: typeOf }, ['app/SUM/ADD', 'app/SUM/SKIP', '', '']],
    ['the root', creators, typeOf, ['app/SUM/ADD', 'app/SUM/SKIP', 'app/RESET', '']],
    ['a list', { any: [reset, { load }, reset] }, { any: typeOf }, ['', '', 'app/RESET', 'ASK']],
    [
      'other leaves',
      { reset, TYPE: 'ASK', bare: () => sum.skip() },
      typeOf,
      ['', '', 'app/RESET', ''],
    ],
  ])('gets the actions of the creators in %s', (_, tree, handlers, expected) => {
    expect(handled(treeReducer('', tree, handlers), actions)).toEqual(expected);
  });

  it('takes any key as data', () => {
    const tree = { ['__proto__']: { constructor: reset } };
    expect(treeReducer('', tree, { ['__proto__']: typeOf })('', reset())).toBe('app/RESET');
  });

  it('names the whole path of a cycle below it', () => {
    const loop = { reset };
    loop.me = loop;
    expect(() => treeReducer(0, { a: { loop } }, { a: typeOf })).toThrow(
      'treeReducer: "a.loop.me" is circular',
    );
  });
});

describe('a thunk', () => {
  it.each([
    [{ load }, { load: { success: typeOf } }, ['', 'GOT', '']],
    [{ load }, { load: typeOf }, ['ASK', 'GOT', 'LOST']],
    [load, { request: typeOf, failure: typeOf }, ['ASK', '', 'LOST']],
  ])('is a branch of its three creators %#', (tree, handlers, expected) => {
    const reducer = treeReducer('', tree, handlers);
    expect(loadActions.map((action) => reducer('', action))).toEqual(expected);
  });

  it('stays one creator if it has a type of its own', () => {
    const routine = Object.assign(() => ({ type: 'GO' }), load, { type: 'GO' });
    const reducer = treeReducer('', { routine }, { routine: typeOf });
    expect([reducer('', routine()), reducer('', load.request(1))]).toEqual(['GO', '']);
  });
});

describe('exhaustive', () => {
  const tree = { ...creators, load, bare: () => reset(), empty: {} };

  it('names every creator that has no handler', () => {
    const handlers = { sum: { add: typeOf }, load: { request: typeOf, success: typeOf } };
    expect(() => treeReducer('', tree, handlers, { exhaustive: true })).toThrow(
      new TypeError(
        'treeReducer: no handler for "sum.type", "sum.skip", "reset", "load.failure". Handle each, or turn exhaustive off.',
      ),
    );
  });

  it('counts a handler at a branch, and asks for none where there is no creator', () => {
    const handlers = { sum: typeOf, reset: typeOf, load: typeOf };
    expect(treeReducer('', tree, handlers, { exhaustive: true })('', sum.skip())).toBe(
      'app/SUM/SKIP',
    );
  });

  it('is not satisfied by otherwise', () => {
    expect(() => treeReducer('', { reset }, {}, { exhaustive: true, otherwise: typeOf })).toThrow(
      'no handler for "reset"',
    );
  });

  it.each([false, undefined])('is off when it is %s', (exhaustive) => {
    expect(treeReducer('', tree, {}, { exhaustive })('same', reset())).toBe('same');
  });
});

it('gives otherwise each action that has no handler, in the tree or not', () => {
  const reducer = treeReducer('', creators, { reset: () => 'handled' }, { otherwise: typeOf });
  expect([reset(), sum.skip(), { type: 'X' }].map((action) => reducer('', action))).toEqual([
    'handled',
    'app/SUM/SKIP',
    'X',
  ]);
});

it.each([
  [{ exhastive: true }, '"exhastive" is not an option. Use exhaustive or otherwise.'],
  [{ toString: true }, '"toString" is not an option. Use exhaustive or otherwise.'],
  [{ exhaustive: 'yes' }, 'exhaustive must be a boolean.'],
  [{ otherwise: 0 }, 'otherwise must be a function.'],
])('throws on the options %o', (options, message) => {
  expect(() => treeReducer(0, creators, {}, options)).toThrow(
    new TypeError(`treeReducer: ${message}`),
  );
});

it('can be handed to map, whose index is no options', () => {
  const tree = generateCreatorTree({ UP: null });
  const reducers = [{ up: () => 1 }, { up: () => 2 }].map(treeReducer.bind(null, 0, tree));
  expect(reducers.map((reduce) => reduce(undefined, tree.up()))).toEqual([1, 2]);
});
