// The compiler works out the keys of whole catalogues, and must agree with the run time and i18next.
import { translationKeys } from '@keytree/mirror';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { treeOf } from '../../../config/arbitraries';
import { openInEditor } from './editor';
import { catalogues } from './i18next-catalogues';

const json = JSON.stringify;

/** Declares `name` as the keys of `texts`, and compiles only if its type is exactly their value. */
const exactKeys = (name, texts, options) => `
  const ${name} = translationKeys(${json(texts)}, ${json(options)});
  const ${name}IsExact: Same<typeof ${name}, ${json(translationKeys(texts, options))}> = true;
`;
const errorsOf = (source) =>
  openInEditor(`
    import { translationKeys, type ValueOf } from '@keytree/mirror';
    type Same<A, B> = [A, B] extends [B, A] ? true : [A, B];
    ${source}
  `).errors();

test.each(catalogues)('$name: the keys are exact, and t takes each', ({ texts, options }) => {
  const { namespace = 'translation', contexts = [], ...separators } = options;
  const settings = { resources: { [namespace]: texts }, defaultNS: namespace, ...separators };
  const members = json(settings).slice(1, -1);
  const taken = ['{}', ...contexts.map((context) => json({ context }))].map(
    (tOptions) => `ParseKeys<[${json(namespace)}], ${tOptions}>`,
  );
  const errors = errorsOf(`
    import type { ParseKeys } from 'i18next';
    declare module 'i18next' { interface CustomTypeOptions { ${members} } }
    ${exactKeys('keys', texts, options)}
    type Rejected<TKey> = Exclude<TKey, ${taken.join(' | ')}>;
    const takesAll: Same<Rejected<ValueOf<typeof keys>>, never> = true;
    const rejectsOthers: Rejected<'no such key'> = 'no such key';
  `);
  expect(errors).toEqual([]);
});

test('types and values agree on random suffixes and options', () => {
  const key = fc
    .tuple(
      fc.constantFrom('a', 'a', 'a', ''),
      fc.constantFrom('', '', '_x', '_y_x', '_other'),
      fc.constantFrom('', '', '_ordinal'),
      fc.constantFrom('', '_one', '_other', '_other', '_few'),
    )
    .map((parts) => parts.join(''));
  const options = fc.record(
    {
      namespace: fc.constant('ns'),
      contexts: fc.subarray(['x', 'y_x', 'other', 'one', 'ordinal']),
      keySeparator: fc.constantFrom('/', '', false),
      nsSeparator: fc.constant('|'),
    },
    { requiredKeys: [] },
  );
  const flat = fc.dictionary(key, fc.constant('text'), { maxKeys: 12, noNullPrototype: true });
  const texts = fc.oneof(flat, treeOf(key, fc.constantFrom('text', ['text'])));
  const cases = fc.sample(fc.tuple(texts, options), 400);
  const source = cases.map((given, index) => exactKeys(`keys${index}`, ...given)).join('');
  expect(errorsOf(source)).toEqual([]);
});
