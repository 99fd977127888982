import { expect, it } from 'vitest';
import { argListCreator } from '..';

it('gives each field the argument at its position, and drops the rest', () => {
  const move = argListCreator('MOVE', ['x', 'y']);
  expect(move(1, 2, 3)).toStrictEqual({ type: 'MOVE', payload: { x: 1, y: 2 } });
  expect(move(1).payload).toStrictEqual({ x: 1, y: undefined });
});

it('takes any name as a field', () => {
  const { payload } = argListCreator('GO', ['__proto__', 'constructor', ''])({ a: 1 }, 2, 3);
  expect(Object.entries(payload)).toEqual([
    ['__proto__', { a: 1 }],
    ['constructor', 2],
    ['', 3],
  ]);
  expect(Object.getPrototypeOf(payload)).toBe(Object.prototype);
});

it('is not affected by a later change to the list', () => {
  const fields = ['x'];
  const move = argListCreator('MOVE', fields);
  fields.unshift('y');
  expect(move(1).payload).toStrictEqual({ x: 1 });
});

it.each([
  ['x', 'fields must be an array.'],
  [['x', undefined], 'fields[1] must be a string.'],
  [['x', 'y', 'x', 'z'], 'the field "x" is listed twice. Rename one.'],
  [['', ''], 'the field "" is listed twice. Rename one.'],
])('throws for the fields %o', (fields, message) => {
  expect(() => argListCreator('MOVE', fields)).toThrow(new TypeError(`argListCreator: ${message}`));
});
