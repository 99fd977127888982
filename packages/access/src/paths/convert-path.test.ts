import { joinPath, parsePath } from '@keytree/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey, jsonTree } from '../../../../config/arbitraries';
import { changedPaths, flatten, get, pathsOf, set } from '../index';
import { toBracketPath, toDotPath } from './convert-path';

test.each([
  ['lines[0].qty', 'lines.0.qty', 'lines[0].qty'],
  ['lines.0.qty', 'lines.0.qty', 'lines[0].qty'],
  [['0', 1, 'a.b'], '0.1.a\\.b', '[0][1].a\\.b'],
  ['a["7"][b.c]', 'a.7.b\\.c', 'a[7].b\\.c'],
  [['a', '007', -1, 1.5], 'a.007.-1.1\\.5', 'a.007.-1.1\\.5'],
  ['a.12345678901234567890', 'a.12345678901234567890', 'a.12345678901234567890'],
  ['a..0', 'a..0', 'a.[""][0]'],
  ['', '', ''],
  ['a.\\*', 'a.*', 'a.*'],
])('%o is %o and %o', (path, dots, brackets) => {
  expect([toDotPath(path), toBracketPath(path)]).toEqual([dots, brackets]);
});

test('both keep every key, and each converts to the other', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(awkwardKey, fc.nat(20)), { minLength: 1 }), (keys) => {
      const [dots, brackets] = [toDotPath(keys), toBracketPath(joinPath(keys))];
      expect(parsePath(dots)).toEqual(keys.map(String));
      expect(parsePath(brackets).map(String)).toEqual(keys.map(String));
      expect([toDotPath(brackets), toBracketPath(dots)]).toEqual([dots, brackets]);
      expect(dots).toBe(keys.reduce((node, key) => node[key], pathsOf())());
    }),
  );
});

test('both read the same value', () => {
  fc.assert(
    fc.property(jsonTree, (tree) => {
      for (const [path, value] of Object.entries(flatten(tree))) {
        expect(get(tree, toDotPath(path))).toEqual(value);
        expect(get(tree, toBracketPath(path))).toEqual(value);
      }
    }),
  );
});

test('map can call them, and set creates a list for a bracket path', () => {
  expect(changedPaths({ l: [1, 2] }, { l: [3, 4] }).map(toDotPath)).toEqual(['l.0', 'l.1']);
  expect(set({}, toBracketPath('lines.0.qty'), 1)).toEqual({ lines: [{ qty: 1 }] });
});

test.each([toDotPath, toBracketPath])('%o throws for what is no path', (convert) => {
  expect(() => convert([])).toThrow(`${convert.name}: cannot name the root.`);
  expect(() => convert(undefined)).toThrow(`${convert.name}: a path must be`);
  expect(() => convert('.'.repeat(500))).toThrow(RangeError);
});
