import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonTree, treeAndPatterns } from '../../../../config/arbitraries';
import { matchPaths } from '../index';
import { toDotPath } from './convert-path';
import { isWithin } from './is-within';

test.each([
  ['lines[0].qty', 'lines.*', true],
  ['lines[0].qty', 'lines.0.qty', true],
  [['lines', '0'], 'lines[0]', true],
  ['lines.0.qty', 'lines[*].qty', true],
  ['lines', [], true],
  [[], [], true],
  ['lines', 'lines.*', false],
  ['linesTotal', 'lines', false],
  ['lines.10', 'lines.1', false],
  ['a\\.b', 'a', false],
  ['a.b', 'a.\\*', false],
  ['a.b', ['a', '*'], false],
  ['a.*', 'a.b', false],
  ['a.*', 'a.\\*', true],
  ['a', '', false],
])('%o within %o is %s', (path, pattern, expected) => {
  expect(isWithin(path, pattern)).toBe(expected);
});

test('what a pattern matches is within it, with dots or with brackets', () => {
  fc.assert(
    fc.property(treeAndPatterns(jsonTree), ({ tree, patterns: [{ text }] }) => {
      for (const path of matchPaths(tree, text)) {
        expect([isWithin(path, text), isWithin(`${toDotPath(path)}.x`, text)]).toEqual([
          true,
          true,
        ]);
        expect(isWithin(path, `${text}.x`)).toBe(false);
      }
    }),
  );
});

test('it throws for what is no path', () => {
  expect(() => isWithin(undefined, 'a')).toThrow('isWithin: a path must be');
  expect(() => isWithin('a', 0)).toThrow('isWithin: a path must be');
});
