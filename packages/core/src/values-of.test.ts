import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { valueGuard, valuesOf } from './index';

class Routes {
  home = '/';
  user = { list: '/users' };
}

test.each([
  ['in key order', { b: 'x', a: { d: 'y', c: 'z' }, e: '' }, ['x', 'y', 'z', '']],
  ['in arrays', [{ id: 'a' }, ['b'], 'c'], ['a', 'b', 'c']],
  ['in a class instance', { routes: new Routes() }, ['/', '/users']],
  ['under any key', JSON.parse('{"__proto__": {"constructor": "a"}}'), ['a']],
  ['with no prototype', Object.assign(Object.create(null), { a: 'a' }), ['a']],
  ['from another realm', runInNewContext(`({ a: ['a'] })`), ['a']],
  ['as often as they are held', { a: 'x', b: 'x' }, ['x', 'x']],
  ['and no other leaf', { n: 1, no: null, at: new Date(), set: new Set('a'), run() {}, e: {} }, []],
])('finds the strings %s', (_, tree, strings) => {
  expect(valuesOf(tree)).toEqual(strings);
  expect([...strings, 'other'].filter(valueGuard(tree))).toEqual(strings);
});

test('map can call both', () => {
  const trees = [{ a: 'a' }, { b: 'b' }];
  expect(trees.map(valuesOf)).toEqual([['a'], ['b']]);
  expect(trees.map(valueGuard).map((isValue) => isValue('b'))).toEqual([false, true]);
});

test('a guard takes no key, no inherited name and nothing that only converts to a string', () => {
  const others = ['key', 'toString', '__proto__', 1, ['1'], new String('1'), null, undefined];
  expect(others.filter(valueGuard({ key: '1', number: 1 }))).toEqual([]);
});

test('a guard reads the tree only when it is made', () => {
  const { proxy, revoke } = Proxy.revocable({ a: 'a' }, {});
  const isValue = valueGuard(proxy);
  revoke();
  expect(['a', 'b'].map(isValue)).toEqual([true, false]);
});

test('a guard is not made of many strings that are too long to hash', () => {
  const long = 'x'.repeat(20_000);
  const tree = Array.from({ length: 20_000 }, (_, index) => long + index);
  expect(() => valueGuard(tree)).toThrow(RangeError);
  expect(valuesOf(tree)).toHaveLength(tree.length);
});

describe.each([valuesOf, valueGuard])('$name', (read) => {
  test.each([
    [undefined, 'Undefined'],
    [null, 'Null'],
    ['cart.add', 'String'],
    [new Map([['a', 'a']]), 'Map'],
    [() => 'a', 'Function'],
  ])('throws for %s in place of a tree', (tree, type) => {
    expect(() => read(tree)).toThrow(
      new TypeError(
        `${read.name}: the tree must be an object or an array of constants, not ${type}.`,
      ),
    );
  });

  test('throws on a cycle, and past the depth limit', () => {
    const loop = { a: {} };
    loop.a.back = loop;
    expect(() => read(loop)).toThrow(`${read.name}: "a.back" is circular`);
    const deep = Array.from({ length: 501 }).reduce((inner) => ({ inner }), 'a');
    expect(() => read(deep)).toThrow(RangeError);
  });
});
