import { inspect } from 'node:util';
import { joinPath, parsePath } from '@keytree/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonTree, sharedPrototypes, treeAndPatterns } from '../../../../config/arbitraries';
import { get, getAll, has, matchPaths, omit, pick, set, setAll, unset } from '../index';

const snapshot = (value) => inspect(value, { depth: null, showHidden: true, sorted: true });
const forAll = (check) =>
  fc.assert(fc.property(treeAndPatterns(jsonTree), check), { numRuns: 1500 });

/** The keys that come of putting existing ones for each wildcard, worked out with no pattern code. */
function expand(tree, steps) {
  const childKeys = (node) =>
    Array.isArray(node) ? [...node.keys()]
    : typeof node === 'object' && node ? Object.keys(node)
    : [];
  return steps.reduce(
    (found, step) =>
      found.flatMap((keys) =>
        (step === null ? childKeys(get(tree, keys)) : [step]).map((key) => [...keys, key]),
      ),
    [[]],
  );
}
const existing = (tree, steps) => expand(tree, steps).filter((keys) => has(tree, keys));

/** What a call returns, or the class of what it throws. */
function outcome(call) {
  try {
    return snapshot(call());
  } catch (error) {
    expect(error.message).toMatch(/^\w+: cannot write/);
    return error.constructor;
  }
}

test('matchPaths names the paths that fit and exist, and getAll reads them', () => {
  forAll(({ tree, patterns: [{ steps, text }] }) => {
    const paths = matchPaths(tree, text);
    const wanted = existing(tree, steps);
    expect(paths.map((path) => parsePath(path).map(String))).toEqual(
      wanted.map((keys) => keys.map(String)),
    );
    expect(getAll(tree, text)).toEqual(wanted.map((keys) => get(tree, keys)));
    for (const path of paths) {
      expect(matchPaths(tree, path)).toEqual([path]);
      if (!parsePath(path).includes('*')) expect(path).toBe(joinPath(parsePath(path)));
    }
  });
});

/** Whether the first key that JSON cannot take is one that it lacks too. An array has a `length`. */
function hasNoRoomFor(tree, keys) {
  const depth = keys.findIndex((key, index) => {
    const parent = get(tree, keys.slice(0, index)) ?? {};
    return Array.isArray(parent) ? !/^(0|[1-9]\d*)$/.test(key) : typeof parent !== 'object';
  });
  return depth >= 0 && !has(tree, keys.slice(0, depth + 1));
}

test('setAll equals set on each match, and a wildcard passes over what has no room', () => {
  forAll(({ tree, patterns: [{ steps, text }] }) => {
    const matches = expand(tree, steps).filter(
      (keys) => !steps.includes(null) || !hasNoRoomFor(tree, keys),
    );
    for (const value of [null, (old) => [old]]) {
      const oneByOne = () => matches.reduce((result, keys) => set(result, keys, value), tree);
      expect(outcome(() => setAll(tree, text, value))).toBe(outcome(oneByOne));
    }
  });
});

test('a picked path reads as it did, and no other leaf is picked', () => {
  forAll(({ tree, patterns }) => {
    const picked = pick(
      tree,
      patterns.map(({ text }) => text),
    );
    const matches = patterns.flatMap(({ steps }) => existing(tree, steps));
    for (const keys of matches) {
      expect(has(picked, keys)).toBe(true);
      expect(get(picked, keys)).toBe(get(tree, keys));
    }
    const isPicked = (keys) =>
      matches.some((match) => match.every((key, depth) => `${key}` === keys[depth]));
    (function check(node, keys) {
      if (isPicked(keys) || node === null) return;
      expect(typeof node).toBe('object');
      for (const key of Object.keys(node)) check(node[key], [...keys, key]);
    })(picked, []);
  });
});

test('omit equals unset on each match, the deepest and the last index first', () => {
  forAll(({ tree, patterns }) => {
    const paths = new Set(patterns.flatMap(({ text }) => matchPaths(tree, text)));
    const all = [...paths].map(parsePath);
    const isBelowAnother = (keys) =>
      all.some(
        (other) => other.length < keys.length && other.every((key, depth) => key === keys[depth]),
      );
    const indexOf = (keys) => Number(keys.at(-1)) || 0;
    const inOrder = all
      .filter((keys) => !isBelowAnother(keys))
      .sort((a, b) => b.length - a.length || indexOf(b) - indexOf(a));
    const oneByOne = () => inOrder.reduce((result, keys) => unset(result, keys), tree);
    expect(
      outcome(() =>
        omit(
          tree,
          patterns.map(({ text }) => text),
        ),
      ),
    ).toBe(outcome(oneByOne));
  });
});

test('neither the input nor any prototype changes, whether or not a call throws', () => {
  const prototypes = sharedPrototypes();
  forAll(({ tree, patterns }) => {
    const before = snapshot(tree);
    const texts = patterns.map(({ text }) => text);
    for (const call of [
      () => setAll(tree, texts[0], { polluted: true }),
      () => pick(tree, texts),
      () => omit(tree, texts),
    ]) {
      expect(outcome(call)).not.toEqual(expect.stringMatching(/Object <|null prototype/));
    }
    expect(snapshot(tree)).toBe(before);
  });
  expect(sharedPrototypes()).toBe(prototypes);
});
