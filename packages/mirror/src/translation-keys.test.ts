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

test('a namespace comes first', () => {
  expect(translationKeys({ a: { b: '' } }, { namespace: 'shop' })).toEqual({
    a: { b: 'shop:a.b' },
  });
  expect(translationKeys({ a: '' }, { namespace: '' })).toEqual({ a: 'a' });
});

test('any key is data', () => {
  const keys = translationKeys({ __proto___other: '', constructor_other: '' });
  expect(JSON.stringify(keys)).toBe('{"__proto__":"__proto__","constructor":"constructor"}');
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
