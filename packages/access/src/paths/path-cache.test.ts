import { expect, test } from 'vitest';
import { get, set, setMutable } from '../index';
import { cachedKeys } from './path-cache';

test('a path is cached once it has been read', () => {
  expect(cachedKeys('rows[0].id')).toBeUndefined();
  get({}, 'rows[0].id');
  expect(cachedKeys('rows[0].id')).toEqual(['rows', 0, 'id']);
});

test.each(['__proto__.x', 'a.__proto__.x', 'a["__proto__"].x', 'a.\\__proto__.x'])(
  '%s is never cached, so it is as safe the second time',
  (path) => {
    for (const attempt of [1, 2]) {
      expect(get({ a: {} }, path.slice(0, -2))).toBeUndefined();
      expect(() => set({ a: {} }, path, attempt)).toThrow('"__proto__" is unsafe');
      expect(() => setMutable({ a: {} }, path, attempt)).toThrow('"__proto__" is unsafe');
    }
    expect(cachedKeys(path)).toBeUndefined();
    expect({}.x).toBeUndefined();
  },
);

test('a cached path still sees no inherited function, and enters no primitive', () => {
  const read = () => [get({}, 'constructor.prototype'), get({ text: 'ab' }, 'text.length')];
  expect([...read(), ...read()]).toEqual([undefined, undefined, undefined, undefined]);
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
