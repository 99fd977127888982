// Each test writes the results of real calls as types, and has the compiler compare them with
// the types that it works out for the same calls.
import { createDeepEnumInterface, getDeepPaths } from '@keytree/access';
import { parsePath } from '@keytree/core';
import { deepKeyMirror } from '@keytree/mirror';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardKey, labelConfig, treeOf } from '../../../config/arbitraries';
import { openInEditor } from './editor';

const json = JSON.stringify;

function disagreements(pairs) {
  const checks = pairs.map(
    ([worked, real], index) =>
      `const check${index}: Same<${worked}, ${real}, ${json(worked)}> = true;`,
  );
  return openInEditor(`
    import type { DeepEnum, LeafPath } from '@keytree/access';
    import type { PathKeys } from '@keytree/core';
    import type { Mirror } from '@keytree/mirror';
    type Same<A, B, Name> = [A, B] extends [B, A] ? true : [Name, A, B];
    ${checks.join('\n')}
  `).errors();
}

test('the comparison can fail', () => {
  expect(disagreements([[`PathKeys<'a.b'>`, `['a.b']`]])).toHaveLength(1);
});

test('on the path grammar', () => {
  const unit = fc.constantFrom(
    'a',
    '0',
    '.',
    '[',
    ']',
    '\\',
    '"',
    "'",
    '["',
    '"]',
    "['",
    "']",
    '[0]',
    'é',
  );
  const paths = fc.sample(fc.string({ unit, maxLength: 12, size: 'max' }), 2000);
  expect(
    disagreements(
      paths.map((path) => [`PathKeys<${json(path)}>`, json(parsePath(path).map(String))]),
    ),
  ).toEqual([]);
});

test('on enums and their leaves', () => {
  const trees = fc.sample(
    treeOf(awkwardKey, fc.constantFrom(null, 1, 'text', [1], [{ a: 1 }])),
    200,
  );
  const pairs = trees.flatMap((tree) => [
    [`DeepEnum<${json(tree)}>`, json(createDeepEnumInterface(tree))],
    // Nothing tells the type `{}` from that of any object, so its paths are `string`.
    [
      `LeafPath<${json(tree)}>`,
      json(tree) === '{}' ? 'string' : (
        ['never', ...getDeepPaths(tree).map((path) => json(path))].join('|')
      ),
    ],
  ]);
  expect(disagreements(pairs)).toEqual([]);
});

test('on mirrors', () => {
  const leaf = fc.oneof(
    awkwardKey,
    fc.constantFrom(null, 1, true, [], ['x', 2], [null, 'x', { a: null }]),
  );
  const cases = fc.sample(
    fc.tuple(treeOf(awkwardKey, leaf), labelConfig, fc.constantFrom(undefined, '', 'app')),
    300,
  );
  const pairs = cases.map(([tree, options, prefix]) => {
    const config = { ...options, prefix };
    return [`Mirror<${json(tree)}, ${json(config)}>`, json(deepKeyMirror(tree, config))];
  });
  expect(disagreements(pairs)).toEqual([]);
});
