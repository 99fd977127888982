import { describe, expect, test } from 'vitest';
import { runModule } from './run-module';

const outcomeOf = (call) =>
  runModule(`
    import { createDeepEnumInterface, deepEnumConstant, getDeepKeyValues } from '@keytree/access';
    import { keyMirrorRecursive } from '@keytree/compat-keymirror';
    import { matrix } from '@keytree/matrix';
    import { deepKeyMirror } from '@keytree/mirror';

    const range = (length) => Array.from({ length }, (_, index) => index);
    const cycle = { a: {} };
    cycle.a.me = cycle;
    const deep = range(100_000).reduce((inner) => ({ k: inner }), null);
    const doubling = (left, right, leaf = null) =>
      range(40).reduce((inner) => ({ [left]: inner, [right]: inner }), leaf);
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
])('under a 1 GB heap, %s is refused', (call) => {
  expect(outcomeOf(call)).toMatch(/^RangeError: .* 5000000 values/);
});
