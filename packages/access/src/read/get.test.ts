import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import { treeOf } from '../../../../config/arbitraries';
import { get, has } from '../index';

class Account {
  first = 'a';
  get initials() {
    return { upper: this.first.toUpperCase() };
  }
  get nothing() {
    return undefined;
  }
  close() {}
}
const run = Object.assign(() => 1, { tag: 't' });

test('agrees with lodash on ordinary paths', () => {
  const name = fc.constantFrom('a', 'b', 'c', '0', '1');
  const scalar = fc.constantFrom(null, undefined, 0, 1, false);
  const tree = treeOf(name, fc.oneof(scalar, fc.array(fc.oneof(scalar, treeOf(name, scalar, 1)))));
  const step = name.chain((key) =>
    fc.constantFrom(`.${key}`, `[${key}]`, `["${key}"]`, `['${key}']`),
  );
  const path = fc
    .tuple(name, fc.array(step, { maxLength: 3 }))
    .map(([first, rest]) => first + rest.join(''));
  fc.assert(
    fc.property(tree, path, (data, written) => {
      expect(get(data, written, 'none')).toBe(lodash.get(data, written, 'none'));
      expect(has(data, written)).toBe(lodash.has(data, written));
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ['a dotted path, whatever the data', { 'x.y': 1, x: { y: 2 } }, 'x.y', 2, true],
  ['a key with a dot, in an array', { 'x.y': 1, x: { y: 2 } }, ['x.y'], 1, true],
  ['a key with a dot, escaped', { 'x.y': 1 }, 'x\\.y', 1, true],
  ['the root', 5, [], 5, true],
  ['the empty key', { '': 1 }, '', 1, true],
  ['a key that holds undefined', { a: undefined }, 'a', undefined, true],
  ['below null', { pet: null }, 'pet.age', undefined, false],
  ['below a null root', null, 'a', undefined, false],
  ['inside a string', { s: 'text' }, 's.length', undefined, false],
  ["an array's length", { list: [1] }, 'list.length', 1, true],
  ['a hole', Array(1), '0', undefined, false],
  ['an inherited function', {}, 'toString', undefined, false],
  ['the way to a prototype', {}, 'constructor.prototype', undefined, false],
  ['the inherited __proto__', {}, '__proto__', undefined, false],
  ['the __proto__ of another realm', runInNewContext('({})'), '__proto__', undefined, false],
  ['an own __proto__', JSON.parse('{"__proto__": {"a": 1}}'), '__proto__.a', 1, true],
  ['an own function', { run }, 'run', run, true],
  ["a function's own key", { run }, 'run.tag', 't', true],
  ['a class getter', new Account(), 'initials.upper', 'A', true],
  ['a class getter that gives undefined', new Account(), 'nothing', undefined, true],
  ['a class method', new Account(), 'close', undefined, false],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), 'a', 1, true],
])('reads %s', (_, root, path, value, exists) => {
  expect(get(root, path)).toBe(value);
  expect(has(root, path)).toBe(exists);
});

test('the fallback stands in for undefined only', () => {
  expect(get({ pet: null }, 'pet.age', 5)).toBe(5);
  expect(get({ pet: undefined }, 'pet', 5)).toBe(5);
  expect(get({ pet: null }, 'pet', 5)).toBeNull();
});

describe.each([get, has])('%o', (read) => {
  test.each([[[undefined]], [[['a']]], [['a', Symbol('s')]], [Array(1)], [undefined], [7], [{}]])(
    'throws for the path %o',
    (path) => {
      expect(() => read({ undefined: 1 }, path)).toThrow(
        new TypeError(`${read.name}: a path must be a string, or an array of strings and numbers.`),
      );
    },
  );

  test('takes 500 keys and throws for 501', () => {
    const keys = Array(501).fill('k');
    const shown = `${'k.'.repeat(25)}…${'.k'.repeat(25)}`;
    const error = new RangeError(
      `${read.name}: "${shown}" is over the limit of 500 levels. Split the path.`,
    );
    expect(read({}, keys.slice(1))).toBeFalsy();
    expect(() => read({}, keys)).toThrow(error);
    expect(() => read({}, keys.join('.'))).toThrow(error);
  });
});

test('reads rightly while the cache fills, goes cold and starts afresh', () => {
  const byId = Object.fromEntries(Array.from({ length: 70_000 }, (_, id) => [`k${id}`, id]));
  expect(Object.keys(byId).filter((key, id) => get({ byId }, `byId.${key}`) !== id)).toEqual([]);
});

test('an array path is read afresh on each call', () => {
  const path = ['a'];
  expect(get({ a: 1, b: 2 }, path)).toBe(1);
  path[0] = 'b';
  expect(get({ a: 1, b: 2 }, path)).toBe(2);
});
