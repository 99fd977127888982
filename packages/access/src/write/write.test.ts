import { inspect } from 'node:util';
import { joinPath } from '@keytree/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey, sharedPrototypes, treeOf } from '../../../../config/arbitraries';
import { get, has, set, setMutable, unset, unsetMutable } from '../index';

const snapshot = (value) => inspect(value, { depth: null, showHidden: true });
const isObject = (value) => typeof value === 'object' && value !== null;
const copyOf = (value) => structuredClone(value);

const scalar = fc.oneof(fc.constantFrom(null, undefined, 0, NaN, '', 'text', true), fc.date());
const anyTree = treeOf(
  awkwardKey,
  fc.oneof(scalar, fc.array(treeOf(awkwardKey, scalar, 1), { maxLength: 2 })),
);

/** A tree, and a path that follows it for a while and may then leave it. */
const treeAndPath = fc
  .tuple(
    anyTree,
    fc.array(fc.nat(), { maxLength: 4 }),
    fc.array(fc.oneof(awkwardKey, fc.nat(3)), { maxLength: 2 }),
    fc.boolean(),
  )
  .map(([tree, turns, beyond, asString]) => {
    const keys = [];
    for (const turn of turns) {
      const node = get(tree, keys);
      const choices = isObject(node) ? Object.keys(node) : [];
      if (choices.length > 0) keys.push(choices[turn % choices.length]);
    }
    keys.push(...beyond);
    return { tree, keys, path: asString && keys.length > 0 ? joinPath(keys) : keys };
  })
  .filter(({ keys }) => keys.length > 0);

/** The result of a write, or `undefined` if it threw one of our errors. */
function attempt(write, ...args) {
  try {
    return write(...args);
  } catch (error) {
    expect(error.message).toMatch(new RegExp(`^${write.name}: cannot write`));
    return undefined;
  }
}

const forAll = (check) => fc.assert(fc.property(treeAndPath, check), { numRuns: 2000 });

test('get after set gives the value, and untouched branches keep their identity', () => {
  forAll(({ tree, keys, path }) => {
    const value = {};
    const result = attempt(set, tree, path, value);
    fc.pre(result !== undefined);
    expect(get(result, path)).toBe(value);
    keys.forEach((key, depth) => {
      const parentKeys = keys.slice(0, depth);
      const siblings = Object.keys(get(tree, parentKeys) ?? {}).filter(
        (other) => other !== `${key}`,
      );
      for (const sibling of siblings) {
        expect(get(result, [...parentKeys, sibling])).toBe(get(tree, [...parentKeys, sibling]));
      }
    });
  });
});

test('setting what is there returns the same object', () => {
  forAll(({ tree, path }) => {
    fc.pre(has(tree, path));
    const result = attempt(set, tree, path, get(tree, path));
    fc.pre(result !== undefined);
    expect(result).toBe(tree);
  });
});

test('set and unset leave the input unchanged, whether or not they throw', () => {
  forAll(({ tree, path }) => {
    const before = snapshot(tree);
    attempt(set, tree, path, 'new');
    attempt(unset, tree, path);
    expect(snapshot(tree)).toBe(before);
  });
});

test('setMutable ends where set does, and changes nothing where set throws', () => {
  forAll(({ tree, path }) => {
    const target = copyOf(tree);
    const expected = attempt(set, tree, path, 'new');
    expect(attempt(setMutable, target, path, 'new')).toBe(expected && target);
    expect(snapshot(target)).toBe(snapshot(expected ?? tree));
  });
});

test('unsetMutable ends where unset does, and changes nothing where unset throws', () => {
  forAll(({ tree, path }) => {
    const target = copyOf(tree);
    const expected = attempt(unset, tree, path);
    expect(attempt(unsetMutable, target, path)).toBe(expected && target);
    expect(snapshot(target)).toBe(snapshot(expected ?? tree));
  });
});

test('no path changes any prototype', () => {
  const before = sharedPrototypes();
  forAll(({ tree, keys, path }) => {
    for (const write of [set, setMutable, unset, unsetMutable]) {
      const result = attempt(write, copyOf(tree), path, { polluted: true });
      keys.forEach((_, depth) =>
        expect(get(result, keys.slice(0, depth))?.__proto__?.polluted).toBeUndefined(),
      );
    }
  });
  expect(sharedPrototypes()).toBe(before);
});
