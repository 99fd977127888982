import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isEqual } from './equality';

class Point {
  constructor(x) {
    this.x = x;
  }

  mirror() {
    return new Point(-this.x);
  }
}

// Each gives a new value that equals no other in the list.
const samples = [
  () => undefined,
  () => null,
  () => NaN,
  () => 0,
  () => -0,
  () => '0',
  () => ({}),
  () => ({ a: undefined }),
  () => ({ b: undefined }),
  () => ({ x: 1 }),
  () => ({ 0: 0 }),
  () => [],
  () => [0],
  () => [undefined],
  () => [0, 0],
  () => new Date(0),
  () => new Date(1),
  () => new Date(NaN),
  () => /a/,
  () => /a/g,
  () => new URL('file:///a'),
  () => new URL('file:///b'),
  () => new Set([0]),
  () => new Set([1]),
  () => new Map([['a', { x: 1 }]]),
  () => new Map([['a', { x: 2 }]]),
  () => new Error('a'),
  () => new Error('b'),
  () => new TypeError('a'),
  () => Object.assign(new Error('a'), { code: 1 }),
  () => new Uint8Array([]),
  () => new Uint8Array([0]),
  () => new Int8Array([0]),
  () => new Point(1),
  () => new Point(1).mirror(),
];

it('tells every sample from every other', () => {
  for (const [row, first] of samples.entries()) {
    for (const [column, second] of samples.entries()) {
      expect(isEqual(first(), second()), `${first} and ${second}`).toBe(row === column);
    }
  }
});

it('looks past realms, missing prototypes and holes', () => {
  const foreign = runInNewContext('({ a: [new Date(0), new Set([1])] })');
  expect(isEqual(foreign, { a: [new Date(0), new Set([1])] })).toBe(true);
  expect(isEqual(Object.create(null), {})).toBe(true);
  expect(isEqual(new Array(1), [undefined])).toBe(true);
});

it('takes an object that hides its contents to equal only itself', () => {
  const promise = Promise.resolve(1);
  expect([isEqual(promise, promise), isEqual(promise, Promise.resolve(2))]).toEqual([true, false]);
});

it("agrees with Node's comparison on JSON", () => {
  const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
  fc.assert(
    fc.property(json, json, (first, second) => {
      const [a, copy, b] = [first, first, second].map((text) => JSON.parse(text));
      expect([isEqual(a, copy), isEqual(a, b)]).toEqual([true, isDeepStrictEqual(a, b)]);
    }),
  );
});
