import { expect, it, vi } from 'vitest';
import { constantCreator, mapCreatorTree } from '..';
import * as namespace from '../testing';

const go = constantCreator('GO');

it('hands over each creator alone, and keeps shape and keys', () => {
  const tree = Object.freeze({ TOP: go, group: Object.freeze({ inner: go }), none: {} });
  expect(mapCreatorTree((...args) => args, tree)).toStrictEqual({
    TOP: [go],
    group: { inner: [go] },
    none: {},
  });
});

it('maps a module namespace, and one creator', () => {
  expect(mapCreatorTree(() => 1, namespace)).toMatchObject({ contains: 1, differs: 1 });
  expect(mapCreatorTree(String, go)).toBe('GO');
});

it('throws for a leaf that is no function before it maps any', () => {
  const transform = vi.fn();
  expect(() => mapCreatorTree(transform, { go, group: { typo: undefined } })).toThrow(
    new TypeError('mapCreatorTree: "group.typo" must be a creator or a plain object of creators.'),
  );
  expect(transform).not.toHaveBeenCalled();
});

it('throws for wrong arguments', () => {
  expect(() => mapCreatorTree({ go }, String)).toThrow('the first argument must be a function.');
  expect(() => mapCreatorTree(String, null)).toThrow(
    'the tree must be a creator or a plain object',
  );
});
