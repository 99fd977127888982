import { expect, it } from 'vitest';
import { fromPayload, switchReducer } from '..';

const read = (prop, payload) => fromPayload(prop)('state', { type: 'SET', payload });

it('reads one property, which is no path', () => {
  expect(read('a.b', { 'a.b': 1, a: { b: 2 } })).toBe(1);
  expect(read(1, ['x', 'y'])).toBe('y');
  expect(read('name', new RangeError('far'))).toBe('RangeError');
});

it('reads nothing that all objects inherit', () => {
  expect([read('constructor', {}), read('__proto__', {})]).toEqual([undefined, undefined]);
  expect(read('constructor', { constructor: 1 })).toBe(1);
});

it('lets a reducer name the action that has no payload', () => {
  const name = switchReducer('', { SET: fromPayload('name') });
  expect(() => name('', { type: 'SET' })).toThrow('"SET" gave undefined');
});

it('throws for a property that is no key', () => {
  expect(() => fromPayload(undefined)).toThrow(
    new TypeError('fromPayload: the property must be a string or a number.'),
  );
});
