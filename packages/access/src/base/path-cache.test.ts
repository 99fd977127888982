import { setFlagsFromString } from 'node:v8';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { get, pick, set, setMutable } from '../index';
import { cachedKeys } from './path-cache';

test('a path is cached once it has been read', () => {
  expect(cachedKeys('rows[0].id')).toBeUndefined();
  get({}, 'rows[0].id');
  expect(cachedKeys('rows[0].id')).toEqual(['rows', 0, 'id']);
});

// `setMutable` and `pick` do not look for `__proto__` among cached keys. These tests come
// before the cache is full, and call each function twice, so they fail if the cache ever takes one.
test.each(['__proto__', '["__proto__"]', 'a.__proto__', 'a["__proto__"]', 'a.\\__proto__'])(
  '%s is never cached, so no function follows it the second time',
  (path) => {
    for (const attempt of [1, 2]) {
      expect(get({ a: {} }, path)).toBeUndefined();
      for (const written of [path, `${path}.x`]) {
        expect(() => set({ a: {} }, written, attempt)).toThrow('"__proto__" is unsafe');
        expect(() => setMutable({ a: {} }, written, attempt)).toThrow('"__proto__" is unsafe');
      }
    }
    expect([cachedKeys(path), cachedKeys(`${path}.x`)]).toEqual([undefined, undefined]);
    expect({}.x).toBeUndefined();
  },
);

test('pick keeps an own __proto__ as data the second time too', () => {
  const parsed = JSON.parse('{"__proto__": {"isAdmin": true}}');
  for (const picked of [pick(parsed, ['__proto__']), pick(parsed, ['__proto__'])]) {
    expect(Object.keys(picked)).toEqual(['__proto__']);
    expect(picked.isAdmin).toBeUndefined();
  }
});

test('a cached path still sees no inherited function, and enters no primitive', () => {
  const read = () => [get({}, 'constructor.prototype'), get({ text: 'ab' }, 'text.length')];
  expect([...read(), ...read()]).toEqual([undefined, undefined, undefined, undefined]);
});

// V8 has room for about 1,500 ways to start an object. After that, each new object has a shape of
// its own, and every spread in the program is several times slower.
test('filling the cache leaves objects with the same keys their shared shape', () => {
  setFlagsFromString('--allow-natives-syntax');
  const haveSameShape = runInThisContext('(one, other) => %HaveSameMap(one, other)');
  const startedWith = (key) => ({ [key]: 0 });
  for (let id = 0; id < 1800; id++) get({}, `filler.${id}`);
  expect(haveSameShape(startedWith('unseen'), startedWith('unseen'))).toBe(true);
  expect(haveSameShape(startedWith('unseen'), startedWith('other'))).toBe(false);
});

test('after a long run of misses, a path that repeats is found again', () => {
  get({}, 'hot.path');
  for (let id = 0; id < 5000; id++) get({}, `cold.${id}`);
  const found = Array.from({ length: 100 }, () => cachedKeys('hot.path'));
  expect(found.slice(-2)).toEqual(Array(2).fill(['hot', 'path']));
});

test('setMutable on a cached path checks what is no literal, and reads a getter on the way once', () => {
  let reads = 0;
  const rootWith = (inner) => ({
    get outer() {
      reads++;
      return { inner };
    },
  });
  const write = (inner) => setMutable(rootWith(inner), 'outer.inner.key', 1);
  const literal = {};
  write({});
  reads = 0;
  write(literal);
  expect(literal).toEqual({ key: 1 });
  expect(() => write(new Map())).toThrow('"outer.inner" is of type Map');
  expect(() => write([])).toThrow('"outer.inner" is an array');
  expect(() => write(Object.freeze({}))).toThrow('is frozen or read-only');
  expect(() => write(function Row() {}.prototype)).toThrow('is a prototype');
  expect(reads).toBe(5);
});
