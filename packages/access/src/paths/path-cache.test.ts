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
