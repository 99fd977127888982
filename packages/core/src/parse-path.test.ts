import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePath } from './parse-path';

// Users store paths, so these readings are a format: none may ever change.
test.each([
  ['a.b', ['a', 'b']],
  ['list.0', ['list', '0']],
  ['list[0].b', ['list', 0, 'b']],
  ['[0][12]', [0, 12]],
  ['a[b]', ['a', 'b']],
  ['a[b.c]', ['a', 'b.c']],
  ['a["b.c"]', ['a', 'b.c']],
  ["a['b.c']", ['a', 'b.c']],
  ['a["0"]', ['a', '0']],
  ['a[""]', ['a', '']],
  ['a["b[0]"]', ['a', 'b[0]']],
  ['a["b\\"c"]', ['a', 'b"c']],
  ['a["b]', ['a', '"b']],
  ['a[b\\]c]', ['a', 'b]c']],
  ['a[\\0]', ['a', '0']],
  ['a[-1]', ['a', '-1']],
  ['a[007]', ['a', '007']],
  ['a[12345678901234567890]', ['a', '12345678901234567890']],
  ['a.[0]', ['a', 0]],
  ['a[0]b', ['a', 0, 'b']],
  ['a[0].', ['a', 0, '']],
  ['a[0]..b', ['a', 0, '', 'b']],
  ['a\\.b', ['a.b']],
  ['a\\\\.b', ['a\\', 'b']],
  ['a\\[0]', ['a[0]']],
  ['a\\\n', ['a\n']],
  ['a\\', ['a\\']],
  ['tags[]', ['tags[]']],
  ['tags[].id', ['tags[]', 'id']],
  ['a[', ['a[']],
  ['a[b.c', ['a[b', 'c']],
  ['a[b[0]', ['a[b', 0]],
  ['a]', ['a]']],
  ['a..b', ['a', '', 'b']],
  ['.', ['', '']],
  ['', ['']],
])('reads %j as %j', (path, keys) => {
  expect(parsePath(path)).toStrictEqual(keys);
});

test('gives at least one key for any string', () => {
  const marks = fc.string({ unit: fc.constantFrom(...'a0.[]\\"\''), maxLength: 30 });
  fc.assert(
    fc.property(fc.oneof(marks, fc.string({ unit: 'binary' })), (path) => {
      expect(parsePath(path).length).toBeGreaterThan(0);
    }),
  );
});

// A parser that went back over its input would need hours for each of these.
test.each([
  ['[', 1],
  ['[a', 1],
  ['["', 1],
  ['[\'["', 1],
  ['["\\"', 1],
  ['[a\\]', 1],
  ['\\', 1],
  ['[.', 500_001],
  ['[0]', 500_000],
  ['a.', 500_001],
])('reads half a million of %j', (unit, count) => {
  expect(parsePath(unit.repeat(500_000))).toHaveLength(count);
});

test('reads a key of twenty million characters in a bracket', () => {
  const key = 'k'.repeat(20_000_000);
  expect(parsePath(`a["${key}"][${key}]`).map((found) => found.length)).toEqual([1, 2e7, 2e7]);
});

test('gives each caller an array of its own', () => {
  parsePath('a.b').push('c');
  expect(parsePath('a.b')).toEqual(['a', 'b']);
});

test('throws for anything but a string', () => {
  expect(() => parsePath(['a'])).toThrow(new TypeError('parsePath: the path must be a string.'));
});
