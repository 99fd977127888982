import { expect, test } from 'vitest';
import { translationKeys } from './index';

test.each([
  [{ a: { 'b.c': '', list: ['x'], n: 1 } }, { a: { 'b.c': 'a.b.c', list: 'a.list', n: 'a.n' } }],
  [
    { day_zero: '', day_one: '', day_two: '', day_few: '', day_many: '', day_other: '' },
    { day: 'day' },
  ],
  [{ day: '', day_other: '', day_ordinal_one: '' }, { day: 'day' }],
  [{ place_ordinal_two: '', place_ordinal_other: '' }, { place: 'place' }],
  [
    { pal_close_one: '', pal_close_other: [''], pal_one: '' },
    { pal_close: 'pal_close', pal_one: 'pal_one' },
  ],
  [
    { step_one: '', step_two: '' },
    { step_one: 'step_one', step_two: 'step_two' },
  ],
  [
    { kind_one: '', kind_other: { title: '' } },
    { kind_one: 'kind_one', kind_other: { title: 'kind_other.title' } },
  ],
  [
    { day: { title: '' }, day_other: '' },
    { day: { title: 'day.title' }, day_other: 'day_other' },
  ],
  [{ _other: '' }, { _other: '_other' }],
])('%j', (catalogue, keys) => {
  expect(translationKeys(Object.freeze(catalogue))).toStrictEqual(keys);
});

const mirrorOf = (...keys) => Object.fromEntries(keys.map((key) => [key, key]));
const keysFor = (names, options) => translationKeys(mirrorOf(...names), options);

test.each([
  [
    ['kind_bug', 'kind_other'],
    ['kind_bug', 'kind', 'kind_other'],
  ],
  [
    ['kind', 'kind_other'],
    ['kind', 'kind_other'],
  ],
  [['place_ordinal_other'], ['place', 'place_ordinal_other']],
  [['place_other', 'place_ordinal_other'], ['place']],
  [['day_zero', 'day_other'], ['day']],
])('an _other keeps its own key only if it has no other form: %j', (names, keys) => {
  expect(Object.entries(keysFor(names))).toEqual(Object.entries(mirrorOf(...keys)));
});

test.each([
  [
    ['pal', 'pal_male', 'pal_female', 'pal_old'],
    ['pal', 'pal_old'],
  ],
  [
    ['pal_male_one', 'pal_male_other', 'pal_female_ordinal_two', 'pal_female_ordinal_other'],
    ['pal'],
  ],
  [['pal_male_other'], ['pal', 'pal_male_other']],
  [['pal_male_one'], ['pal_male_one']],
  [['pal_non_male'], ['pal']],
  [['pal_male_female'], ['pal_male']],
  [
    ['_male', 'male', 'palmale'],
    ['_male', 'male', 'palmale'],
  ],
  [['step_one'], ['step_one']],
])('contexts fold %j', (names, keys) => {
  const contexts = Object.freeze(['male', 'female', 'non_male']);
  expect(keysFor(names, { contexts })).toStrictEqual(mirrorOf(...keys));
});

test('a context may have the name of a plural form', () => {
  const names = ['step_one', 'pal_other_one', 'pal_other_other'];
  expect(keysFor(names, { contexts: ['one', 'other'] })).toStrictEqual(mirrorOf('step', 'pal'));
});

test('a context neither folds a branch nor takes its key', () => {
  const catalogue = { a: { b: '' }, a_male_one: '', a_male_other: '', c_male: { d_male: '' } };
  expect(translationKeys(catalogue, { contexts: ['male'] })).toStrictEqual({
    a: { b: 'a.b' },
    a_male: 'a_male',
    c_male: { d: 'c_male.d' },
  });
});

test.each([
  [{ keySeparator: '/', nsSeparator: '::' }, { a: { b: 'shop::a/b' } }],
  [{ keySeparator: undefined, nsSeparator: undefined }, { a: { b: 'shop:a.b' } }],
  [{ keySeparator: false }, { a: 'shop:a' }],
  [{ keySeparator: '' }, { a: 'shop:a' }],
  [{ nsSeparator: false, namespace: '' }, { a: { b: 'a.b' } }],
])('the separators %j', (options, keys) => {
  expect(translationKeys({ a: { b: '' } }, { namespace: 'shop', ...options })).toStrictEqual(keys);
});

test('with no keySeparator, an object is a text, and may be a plural', () => {
  expect(translationKeys({ tip_one: {}, tip_other: {} }, { keySeparator: false })).toEqual({
    tip: 'tip',
  });
});

test('what else the second argument holds is ignored', () => {
  class Feature {
    namespace = 'shop';
    contexts = new Map();
  }
  expect([{ a: '' }, { b: '' }].map(translationKeys)).toEqual([{ a: 'a' }, { b: 'b' }]);
  expect(translationKeys({ a: '' }, new Feature())).toEqual({ a: 'shop:a' });
  expect(translationKeys({ a: '' }, { namespace: 'shop', lng: 'en' })).toEqual({ a: 'shop:a' });
});

test.each([
  [{ contexts: 'male' }, 'contexts must be an array of non-empty strings.'],
  [{ contexts: ['male', ''] }, 'contexts must be an array of non-empty strings.'],
  [{ contexts: [1] }, 'contexts must be an array of non-empty strings.'],
  [{ keySeparator: true }, 'keySeparator must be a string or false.'],
  [{ nsSeparator: null }, 'nsSeparator must be a string or false.'],
  [
    { namespace: 'shop', nsSeparator: false },
    'a namespace needs an nsSeparator. Pass it to t as ns.',
  ],
])('throws for the options %j', (options, message) => {
  expect(() => translationKeys({}, options)).toThrow(new TypeError(`translationKeys: ${message}`));
});

test('a namespace comes first', () => {
  expect(translationKeys({ a: { b: '' } }, { namespace: 'shop' })).toEqual({
    a: { b: 'shop:a.b' },
  });
  expect(translationKeys({ a: '' }, { namespace: '' })).toEqual({ a: 'a' });
});

test('any key is data', () => {
  const keys = translationKeys({ __proto___other: '', constructor_one: '', constructor_other: '' });
  expect(JSON.stringify(keys)).toBe(
    '{"__proto__":"__proto__","__proto___other":"__proto___other","constructor":"constructor"}',
  );
});

test('throws for bad input', () => {
  const cycle = {};
  cycle.me = cycle;
  expect(() => translationKeys(cycle)).toThrow('translationKeys: "me" is circular');
  expect(() => translationKeys(undefined)).toThrow(
    'translationKeys: the catalogue must be a plain object',
  );
  expect(() => translationKeys({}, { namespace: ['a'] })).toThrow('the namespace must be a string');
});
