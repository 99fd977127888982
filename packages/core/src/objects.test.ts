import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isPlainObject, setOwn } from './objects';

test.each([
  ['a literal', {}, true],
  ['no prototype', Object.create(null), true],
  ['another realm', runInNewContext('({})'), true],
  ['a proxy', new Proxy({}, {}), true],
  ['an own constructor key', { constructor: Date }, true],
  [
    'an instance',
    new (class {
      x = 1;
    })(),
    false,
  ],
  ['an heir of a literal', Object.create({}), false],
  ['an array of another realm', runInNewContext('[]'), false],
  ['a date', new Date(0), false],
  ['a function', () => 1, false],
  ['null', null, false],
])('isPlainObject: %s', (_, value, expected) => {
  expect(isPlainObject(value)).toBe(expected);
});

test('setOwn makes __proto__ an ordinary own key', () => {
  const target = {};
  const value = { polluted: true };
  setOwn(target, '__proto__', value);
  expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
  expect(Object.getOwnPropertyDescriptor(target, '__proto__')).toEqual({
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});
