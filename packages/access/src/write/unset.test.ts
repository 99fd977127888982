import { expect, test } from 'vitest';
import { unset } from '../index';

test('copies without the key, and shares the rest', () => {
  const root = Object.freeze({ a: Object.freeze({ b: 1, c: undefined }), other: {} });
  expect(unset(root, 'a.b')).toStrictEqual({ a: { c: undefined }, other: {} });
  expect(unset(root, 'a.c')).toStrictEqual({ a: { b: 1 }, other: {} });
  expect(unset(root, 'a.b').other).toBe(root.other);
});

test.each(['list[1]', 'list.1'])('an array closes the gap at %s', (path) => {
  expect(unset({ list: Object.freeze([1, 2, 3]) }, path)).toStrictEqual({ list: [1, 3] });
});

test.each(['none', 'none.deep', 'n.k', 'list[1]', 'toString', '__proto__.toString'])(
  '%s is absent, so the same object comes back',
  (path) => {
    const root = { n: 1, list: [1] };
    expect(unset(root, path)).toBe(root);
  },
);

test('a copy keeps its prototype', () => {
  class Point {
    x = 1;
  }
  const result = unset(new Point(), 'x');
  expect(result).toBeInstanceOf(Point);
  expect(Object.keys(result)).toEqual([]);
});

test.each([
  [{}, [], 'cannot remove the root'],
  [[1], 'length', 'the root is an array'],
  [{ f: Object.assign(() => 1, { k: 1 }) }, 'f.k', '"f" is of type Function'],
])('throws for %o at %j', (root, path, message) => {
  expect(() => unset(root, path)).toThrow(TypeError);
  expect(() => unset(root, path)).toThrow(new RegExp(`^unset: .*${message}`));
});
