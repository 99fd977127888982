import { describe, expect, test } from 'vitest';
import { runModule } from './run-module';

const outcomeOf = (call) =>
  runModule(`
    import { changedPaths, createDeepEnumInterface, deepEnumConstant, flatten, getAll, getDeepKeyValues, matchPaths, omit, pick, setAll, unflatten } from '@keytree/access';
    import { keyMirrorRecursive } from '@keytree/compat-keymirror';
    import { matrix } from '@keytree/matrix';
    import { deepKeyMirror, translationKeys } from '@keytree/mirror';

    const range = (length) => Array.from({ length }, (_, index) => index);
    const cycle = { a: {} };
    cycle.a.me = cycle;
    const deep = range(100_000).reduce((inner) => ({ k: inner }), null);
    const doubling = (left, right, leaf = null) =>
      range(40).reduce((inner) => ({ [left]: inner, [right]: inner }), leaf);
    const stars = range(40).fill('*').join('.');
    const names = (count, tail) => range(count).map((index) => ['k' + index + tail, '']);
    try {
      ${call};
    } catch (error) {
      console.log(String(error));
    }
  `);

describe.each([
  'deepKeyMirror',
  'keyMirrorRecursive',
  'createDeepEnumInterface',
  'deepEnumConstant',
  'getDeepKeyValues',
  'flatten',
  'translationKeys',
])('under a 1 GB heap, %s refuses', (name) => {
  test('a cycle', () => {
    expect(outcomeOf(`${name}(cycle)`)).toBe(
      `TypeError: ${name}: "a.me" is circular. Remove the cycle.`,
    );
  });

  test('100,000 levels', () => {
    expect(outcomeOf(`${name}(deep)`)).toMatch(new RegExp(`^RangeError: ${name}: .* 500 levels`));
  });

  test('a tree that doubles 40 times, with long keys', () => {
    expect(outcomeOf(`${name}(doubling('l'.repeat(100), 'r'.repeat(100)))`)).toMatch(
      new RegExp(`^RangeError: ${name}: .* 5000000 values`),
    );
  });
});

test.each([
  'matrix([range(1000), range(1000), range(1000)])',
  `deepKeyMirror(doubling('l', 'r'), { unique: true, freeze: true, makeUpperCase: true })`,
  `deepKeyMirror(doubling('l', 'r', range(1000)))`,
  `deepKeyMirror(doubling(0, 1000))`,
  'deepKeyMirror(Array(4e9))',
  `matchPaths(doubling('l', 'r'), stars)`,
  `getAll(doubling('l', 'r'), stars)`,
  `getAll(Array(4e9), '*')`,
  `setAll(doubling(0, 1000), stars, 1)`,
  `setAll(range(100_000).fill(null), '*' + '.k'.repeat(400), 1)`,
  `pick(doubling(0, 1000), [stars])`,
  `omit(doubling(0, 1000), [stars])`,
  `changedPaths(doubling('l'.repeat(100), 'r', 1), doubling('l'.repeat(100), 'r', 2))`,
  'changedPaths([], Array(4e9))',
  `unflatten(names(10_100, '.1000'.repeat(499)))`,
  `unflatten(names(10_100, '[0]'.repeat(499)))`,
])('under a 1 GB heap, %s is refused', (call) => {
  expect(outcomeOf(call)).toMatch(/^RangeError: .* 5000000 values/);
});

test.each([
  [`unflatten([['a[4294967294]', '']])`, '10000 holes'],
  [`unflatten(names(300_000, '[1000]'))`, '10000 holes'],
  [`unflatten([['.'.repeat(10_000_000), '']])`, '500 levels'],
  [`unflatten([...names(300, '.1000'.repeat(499)), ['k0', '']])`, 'cannot both be set'],
])('under a 1 GB heap, the form names of %s are refused', (call, reason) => {
  expect(outcomeOf(call)).toMatch(new RegExp(`^\\w+Error: unflatten: .*${reason}`));
});
