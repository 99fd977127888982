import { expect, test } from 'vitest';
import { get, pathsOf } from '../index';

const root = pathsOf();

test('generates the path of the keys that were read', () => {
  expect(root.items[2].name()).toBe('items.2.name');
});

test.each([
  'name',
  'length',
  'then',
  'call',
  'prototype',
  'arguments',
  'toString',
  '__proto__',
  '',
  'a.b[0]',
])('%j is a key like any other', (key) => {
  expect(get({ [key]: { [key]: 1 } }, root[key][key]())).toBe(1);
});

test('a node can be kept and branched from', () => {
  const { user } = root;
  expect([user.a(), user.b(), user()]).toEqual(['user.a', 'user.b', 'user']);
});

test('a node in a template is its path', () => {
  expect(`${root.a.b}`).toBe('a.b');
});

test('the root has no path, and a path has at most 500 keys', () => {
  const descend = (levels) =>
    Array(levels)
      .fill('k')
      .reduce((node, key) => node[key], root);
  expect(() => root()).toThrow(/^pathsOf: the root has no path/);
  expect(descend(500)()).toHaveLength(999);
  expect(() => descend(501)).toThrow(RangeError);
});
