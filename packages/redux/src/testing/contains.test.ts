import { expect, it } from 'vitest';
import { contains } from '.';

it.each([
  [{ a: { b: 1, c: 2 }, d: 3 }, { a: { b: 1 } }, true],
  [{ a: { b: 1 } }, { a: { b: 1, c: 2 } }, false],
  [{ a: 1 }, { a: '1' }, false],
  [{ a: 1 }, {}, true],
  [1, 1, true],
  // Arrays
  [[1, 2], [1], true],
  [[1, 2], [2], false],
  [[1], [1, undefined], false],
  [[{ id: 1, n: 2 }], [{ id: 1 }], true],
  [{ a: [1] }, { a: [] }, true],
  [{ a: { 0: 1 } }, { a: [1] }, false],
  [{ a: 'x' }, { a: ['x'] }, false],
  [{ a: [1, 2] }, { a: { 1: 2, length: 2 } }, true],
  // NaN and dates
  [{ a: NaN }, { a: NaN }, true],
  [{ a: 0 }, { a: NaN }, false],
  [{ a: new Date(5) }, { a: new Date(5) }, true],
  [{ a: new Date(5) }, { a: new Date(6) }, false],
  [{ a: 5 }, { a: new Date(5) }, false],
  // Null and missing keys
  [{ a: null }, { a: null }, true],
  [{ a: undefined }, { a: null }, false],
  [{ a: {} }, { a: null }, false],
  [{ a: null }, { a: {} }, false],
  [null, { a: 1 }, false],
  [{ a: undefined }, { a: undefined }, true],
  [{}, { a: undefined }, false],
  [{}, { a: {} }, false],
  [{}, { constructor: Object }, false],
  [{}, { ['__proto__']: {} }, false],
  // Other objects
  [{ a: new Set([1]) }, { a: new Set([2]) }, false],
  [{ a: new RangeError('far') }, { a: { name: 'RangeError', message: 'far' } }, true],
])('%o and %o give %s', (big, small, expected) => {
  expect(contains(big, small)).toBe(expected);
});

it('takes a cycle in big, and throws for one in small', () => {
  const node = { id: 1 };
  node.me = node;
  expect(contains(node, { me: { me: { id: 1 } } })).toBe(true);
  expect(() => contains(node, node)).toThrow(/^contains: "me" is circular/);

  const set = new Set();
  expect(() => contains({}, { set: set.add(set) })).toThrow('is circular');
});
