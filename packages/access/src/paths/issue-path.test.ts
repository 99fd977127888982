import { expect, test } from 'vitest';
import { issuePath, pathsOf } from '../index';

test.each([
  [['lines', 0, 'count'], pathsOf().lines[0].count()],
  [[{ key: 'hosts' }, { key: 'a.b' }, '*'], pathsOf().hosts['a.b']['*']()],
  [[''], ''],
  [['tags', Symbol('s'), 'below'], 'tags'],
  [['tags', { key: null }], 'tags'],
  [[], undefined],
  [undefined, undefined],
])('the path %o', (path, expected) => {
  expect(issuePath({ message: 'Wrong', path })).toBe(expected);
});

test.each([[undefined], [[{ message: 'Wrong' }]], [{ message: 'Wrong', path: 'a.b' }]])(
  'throws for %o',
  (issue) => {
    expect(() => issuePath(issue)).toThrow(/^issuePath: pass one issue/);
  },
);
