import { expect, it } from 'vitest';
import { keyMirror } from '..';

it('mirrors any name as an own key', () => {
  const names = Object.freeze(['PLAY', '__proto__', 'hasOwnProperty', '', 'ключ']);
  const mirrored = keyMirror(names);
  expect(Object.entries(mirrored)).toEqual(names.map((name) => [name, name]));
  expect(Object.getPrototypeOf(mirrored)).toBe(Object.prototype);
});

it.each([
  [{ PLAY: null }, 'names must be an array.'],
  [['PLAY', 7], 'names[1] must be a string.'],
  [new Array(1), 'names[0] must be a string.'],
])('throws for %o', (names, message) => {
  expect(() => keyMirror(names)).toThrow(new TypeError(`keyMirror: ${message}`));
});
