// Each test writes the results of real calls as types, and has the compiler compare them with
// the types that it works out for the same calls.
import {
  createDeepEnumInterface,
  flatten,
  getAll,
  getDeepPaths,
  omit,
  pick,
  unflatten,
} from '@keytree/access';
import { parsePath } from '@keytree/core';
import { deepKeyMirror, translationKeys } from '@keytree/mirror';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  awkwardKey,
  hasProtoKey,
  jsonTree,
  labelConfig,
  treeAndPatterns,
  treeOf,
} from '../../../config/arbitraries';
import { openInEditor } from './editor';

const json = JSON.stringify;

function disagreements(pairs) {
  const checks = pairs.map(
    ([worked, real], index) =>
      `const check${index}: Same<${worked}, ${real}, ${json(worked)}> = true;`,
  );
  return openInEditor(`
    import type { DeepEnum, Flattened, LeafPath, Omitted, PatternValue, Picked, Unflattened } from '@keytree/access';
    import type { PathKeys } from '@keytree/core';
    import type { Mirror, TranslationKeys } from '@keytree/mirror';
    type Same<A, B, Name> = [A, B] extends [B, A] ? true : [Name, A, B];
    type Holds<A, B> = [B] extends [A] ? B : A;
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
    fc.tuple(
      treeOf(awkwardKey, leaf),
      labelConfig,
      fc.constantFrom(undefined, '', 'app'),
      fc.boolean(),
    ),
    300,
  );
  const pairs = cases.map(([tree, options, prefix, ignoreValues]) => {
    const config = { ...options, prefix, ignoreValues };
    return [`Mirror<${json(tree)}, ${json(config)}>`, json(deepKeyMirror(tree, config))];
  });
  expect(disagreements(pairs)).toEqual([]);
});

test('on translation keys', () => {
  const key = fc
    .tuple(
      fc.constantFrom('a', 'a', 'a_b', '', '*.'),
      fc.constantFrom('', '_ordinal'),
      fc.constantFrom('', '_one', '_other', '_few', '_six'),
    )
    .map((parts) => parts.join(''));
  const catalogues = fc.sample(treeOf(key, fc.constantFrom('text', ['text'])), 300);
  const pairs = catalogues.map((catalogue) => [
    `TranslationKeys<${json(catalogue)}, 'ns'>`,
    json(translationKeys(catalogue, { namespace: 'ns' })),
  ]);
  expect(disagreements(pairs)).toEqual([]);
});

// Nothing tells the type `{}` from that of any object, and the types stop where it would matter.
const filledTree = jsonTree.filter((tree) => !json(tree).includes('{}') && !hasProtoKey(tree));

/** A value as a type, in which a hole of an array is `undefined`. */
const typeOf = (value) =>
  Array.isArray(value) ? `[${Array.from(value, typeOf)}]`
  : typeof value === 'object' && value ?
    `{${Object.entries(value).map(([key, child]) => `${json(key)}: ${typeOf(child)}`)}}`
  : (json(value) ?? 'undefined');

/** Types forget some positions in arrays, so there the real value has only to fit the type. */
const fits = (worked, real) => [`Holds<${worked}, ${real}>`, real];

test('on patterns', () => {
  const pairs = fc.sample(treeAndPatterns(filledTree), 400).flatMap(({ tree, patterns }) => {
    const texts = patterns.map(({ text }) => text).filter((text) => !text.includes('length'));
    const [root, list] = [json(tree), json(texts)];
    const compare = root.includes('[') ? fits : (worked, real) => [worked, real];
    // A picked tuple keeps its length in the type, and the value may end earlier.
    const padded = (picked, source) =>
      Array.isArray(picked) ? source.map((item, index) => padded(picked[index], item))
      : typeof picked === 'object' && picked ?
        Object.fromEntries(
          Object.keys(picked).map((key) => [key, padded(picked[key], source[key])]),
        )
      : picked;
    return [
      ...texts.map((text) => [
        `PatternValue<${root}, ${json(text)}>`,
        ['never', ...getAll(tree, text).map(typeOf)].join('|'),
      ]),
      [`Picked<${root}, ${list}>`, typeOf(padded(pick(tree, texts), tree))],
      compare(`Omitted<${root}, ${list}>`, typeOf(omit(tree, texts))),
    ];
  });
  expect(disagreements(pairs)).toEqual([]);
});

test('on flat objects', () => {
  const pairs = fc.sample(filledTree, 200).flatMap((tree) => {
    const flat = flatten(tree);
    return [
      fits(`Flattened<${json(tree)}>`, json(flat)),
      [
        `keyof Flattened<${json(tree)}> & string`,
        Object.keys(flat)
          .map((path) => json(path))
          .join('|'),
      ],
      fits(`Unflattened<${json(flat)}>`, json(unflatten(flat))),
    ];
  });
  expect(disagreements(pairs)).toEqual([]);
});
