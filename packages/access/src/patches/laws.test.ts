import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonTree } from '../../../../config/arbitraries';
import { deepFreeze, versions } from '../../../../config/patch-arbitraries';
import { applyPatch } from './apply-patch';
import { diff } from './diff';

const options = fc.constantFrom(undefined, { rowKey: 'id' });

// `toEqual` takes a hole for `undefined`, and a key that holds `undefined` for no key.
test('a diff replays, both ways, and changes neither its input nor the patch', () => {
  fc.assert(
    fc.property(fc.oneof(versions, fc.tuple(jsonTree, jsonTree)), options, (pair, options) => {
      const [before, after] = deepFreeze(pair);
      expect(applyPatch(before, deepFreeze(diff(before, after, options)))).toEqual(after);
      expect(applyPatch(after, deepFreeze(diff(after, before, options)))).toEqual(before);
      expect(diff(before, structuredClone(before), options)).toEqual([]);
    }),
    { numRuns: 3000 },
  );
});

function branchesOf(node, pointer = '') {
  if (Object(node) !== node) return [];
  const step = (key) => `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  return [[pointer, node], ...Object.keys(node).flatMap((key) => branchesOf(node[key], step(key)))];
}

test('only the branches above an operation are copied', () => {
  fc.assert(
    fc.property(versions, options, ([before, after], options) => {
      const patch = diff(before, after, options);
      const given = new Set(branchesOf([before, after]).map(([, branch]) => branch));
      for (const [pointer, branch] of branchesOf(applyPatch(before, patch)))
        expect(given.has(branch)).toBe(!patch.some(({ path }) => path.startsWith(`${pointer}/`)));
    }),
  );
});

const distinctRows = fc
  .nat(99)
  .map((last) => Array.from({ length: last + 1 }, (_, id) => ({ id })));
const same = (list) => list;

test.each([
  ['repeated values', fc.array(fc.constantFrom(0, 1, NaN), { minLength: 1 }), same, undefined],
  ['shared rows', distinctRows, same, undefined],
  [
    'shared rows with repeated ids',
    fc.array(fc.record({ id: fc.nat(1) }), { minLength: 1 }),
    same,
    'id',
  ],
  ['parsed rows with ids', distinctRows, structuredClone, 'id'],
])('among %s, one removal, insertion or move is one operation', (_, lists, load, rowKey) => {
  fc.assert(
    fc.property(lists, fc.nat(), fc.nat(), (list, first, second) => {
      const kinds = (before, after) => diff(before, load(after), { rowKey }).map(({ op }) => op);
      const shorter = list.toSpliced(first % list.length, 1);
      const moved = shorter.toSpliced(second % list.length, 0, list[first % list.length]);
      expect(kinds(list, shorter)).toEqual(['remove']);
      expect(kinds(shorter, list)).toEqual(['add']);
      const isSame = moved.every((item, index) => Object.is(item, list[index]));
      expect(kinds(list, moved)).toEqual(isSame ? [] : ['move']);
    }),
  );
});

test('a shuffle takes the fewest moves', () => {
  const items = Array.from({ length: 30 }, (_, index) => index);
  fc.assert(
    fc.property(fc.shuffledSubarray(items), (after) => {
      const before = after.toSorted((left, right) => left - right);
      // For each item, the longest increasing subsequence that ends in it, the slow way.
      const rises = [];
      for (const item of after)
        rises.push(1 + Math.max(0, ...rises.filter((_, index) => after[index] < item)));
      const patch = diff(before, after);
      expect(patch).toHaveLength(after.length - Math.max(0, ...rises));
      expect(applyPatch(before, patch)).toEqual(after);
    }),
  );
});
