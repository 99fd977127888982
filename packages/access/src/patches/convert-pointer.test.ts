import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromPointer, toPointer } from './convert-pointer';

test.each([
  ['', []],
  ['/', ['']],
  ['/lines/0/qty', ['lines', '0', 'qty']],
  ['/a~1b/~01/a.b/*/-', ['a/b', '~1', 'a.b', '*', '-']],
])('%j is the keys %j', (pointer, keys) => {
  expect([pointer].map(fromPointer)).toEqual([keys]);
  expect([keys].map(toPointer)).toEqual([pointer]);
});

test('a string path is parsed', () => {
  expect(['lines[0].qty', 'a\\.b', ''].map(toPointer)).toEqual(['/lines/0/qty', '/a.b', '/']);
});

test('any keys come back from their pointer', () => {
  const key = fc.string({ unit: fc.constantFrom(...'~/01.a') });
  fc.assert(
    fc.property(fc.array(key), (keys) => void expect(fromPointer(toPointer(keys))).toEqual(keys)),
  );
});

test.each([
  [() => fromPointer('lines.0'), 'fromPointer: "lines.0" is no JSON Pointer'],
  [() => fromPointer('/a~2'), 'fromPointer: "/a~2" is no JSON Pointer'],
  [() => fromPointer(undefined), 'fromPointer: the argument is no JSON Pointer'],
  [() => fromPointer('/k'.repeat(501)), 'over the limit of 500 levels'],
  [() => toPointer(7), 'toPointer: a path must be a string'],
])('%s throws', (call, message) => {
  expect(call).toThrow(message);
});
