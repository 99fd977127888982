import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepFreeze, versions } from '../../../../config/patch-arbitraries';
import { applyPatch } from './apply-patch';
import { diff } from './diff';
import { diffWithTests } from './diff-with-tests';

const check = (path, value) => ({ op: 'test', path, value });
const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const [a, b, c] = [...'abc'].map((id) => ({ id, n: 1, tags: ['x'] }));
const byId = { rowKey: 'id' };
class Row {
  id = 'a';
}

test.each([
  [1, 2, undefined, [check('', 1), replace('', 2)]],
  [{ a: 1 }, { b: 2 }, undefined, [check('/a', 1), remove('/a'), add('/b', 2)]],
  [['x', 'y'], ['y', 'z'], undefined, [check('/0', 'x'), remove('/0'), add('/1', 'z')]],
  [[undefined], [1], undefined, [check('/0', null), replace('/0', 1)]],
  [[a, b], [b], byId, [check('/0/id', 'a'), check('/0', a), remove('/0')]],
  [
    [a, b, c],
    [{ ...c, n: 2, m: 1 }, a, b],
    byId,
    [check('/2/id', 'c'), move('/2', '/0'), check('/0/n', 1), replace('/0/n', 2), add('/0/m', 1)],
  ],
  [
    [a, b],
    [{ ...b, tags: ['x', 'y'] }],
    byId,
    [check('/0/id', 'a'), check('/0', a), remove('/0'), check('/0/id', 'b'), add('/0/tags/1', 'y')],
  ],
  [
    [a],
    [{ ...a, m: 1, o: 2 }],
    { rowKey: (row) => row.id },
    [check('/0', a), add('/0/m', 1), add('/0/o', 2)],
  ],
  [[{ id: null }], [{ id: null, n: 1 }], byId, [check('/0', { id: null }), add('/0/n', 1)]],
  [[[{ n: 1 }]], [[{ n: 1, m: 1 }]], undefined, [check('/0', [{ n: 1 }]), add('/0/0/m', 1)]],
  [[new Row(), 1], [1], byId, [check('/0', new Row()), remove('/0')]],
])('from %j to %j with %o', (before, after, options, patch) => {
  expect(diffWithTests(deepFreeze(before), after, options)).toStrictEqual(patch);
});

test('an object that stands twice in a list is tested at both places', () => {
  const patch = diffWithTests(
    [a, a],
    [
      { ...a, m: 1 },
      { ...a, m: 2 },
    ],
    byId,
  );
  expect(patch).toEqual([check('/0/id', 'a'), add('/0/m', 1), check('/1/id', 'a'), add('/1/m', 2)]);
});

test('two people can edit different fields of one row, and not the same', () => {
  const patch = diffWithTests([a], [{ ...a, n: 2 }], byId);
  expect(applyPatch([{ ...a, tags: [] }], patch)).toEqual([{ ...a, n: 2, tags: [] }]);
  expect(() => applyPatch([{ ...a, n: 3 }], patch)).toThrow('the test failed');
  expect(() => applyPatch([b, a], patch)).toThrow('the test failed');
});

test('it is the patch of diff with tests, and replays on what it was made from', () => {
  fc.assert(
    fc.property(versions, fc.constantFrom(undefined, byId), (pair, options) => {
      const [before, after] = deepFreeze(pair);
      const patch = diffWithTests(before, after, options);
      expect(patch.filter(({ op }) => op !== 'test')).toEqual(diff(before, after, options));
      expect(applyPatch(before, patch)).toEqual(after);
      expect(() => applyPatch(before, JSON.parse(JSON.stringify(patch)))).not.toThrow();
    }),
    { numRuns: 1500 },
  );
});

test('its errors have its name, and map can call it', () => {
  expect(() => diffWithTests({}, {}, { key: 'id' })).toThrow(
    'diffWithTests: "key" is not an option',
  );
  expect([2].map(diffWithTests.bind(null, 1))).toEqual([[check('', 1), replace('', 2)]]);
});
