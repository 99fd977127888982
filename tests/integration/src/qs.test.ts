import { parseForm } from '@keytree/access';
import fc from 'fast-check';
import qs from 'qs';
import { expect, test } from 'vitest';

const parse = (body) => parseForm(new URLSearchParams(body));

const key = fc.constantFrom('a', 'b', 'name', 'x-1', '7up', 'é', 'two words', '😀', 'a&b');
const text = fc.string({ unit: 'grapheme', maxLength: 4 });
const objectOf = (value) =>
  fc.dictionary(key, value, { minKeys: 1, maxKeys: 3, noNullPrototype: true });

/** Trees that a form can post, as deep as qs reads by default. */
function valueOf(depth, listOf) {
  if (depth === 0) return text;
  const inner = valueOf(depth - 1, listOf);
  return fc.oneof(text, objectOf(inner), listOf(inner));
}

const anyList = (item) => fc.array(item, { minLength: 1, maxLength: 3 });

test.each([
  ['rows[0][a]', { arrayFormat: 'indices' }, anyList],
  ['rows[0].a', { arrayFormat: 'indices', allowDots: true }, anyList],
  ['tags[]', { arrayFormat: 'brackets' }, () => anyList(text)],
  [
    'a repeated name',
    { arrayFormat: 'repeat' },
    () => fc.array(text, { minLength: 2, maxLength: 3 }),
  ],
])('parseForm agrees with qs on %s, in any order of the fields', (_, style, listOf) => {
  const posted = objectOf(valueOf(4, listOf)).chain((tree) => {
    const fields = qs.stringify(tree, style).split('&');
    // Any subset has gaps, as a form has once rows are deleted.
    return fc.tuple(fc.constant(tree), fc.shuffledSubarray(fields));
  });
  fc.assert(
    fc.property(posted, ([tree, fields]) => {
      expect(parse(qs.stringify(tree, style))).toEqual(tree);
      const body = fields.join('&');
      expect(parse(body)).toEqual(qs.parse(body, { allowDots: style.allowDots }));
    }),
    { numRuns: 300 },
  );
});

// The table in docs/migration/access.md.
test.each([
  ['a.b=1', { 'a.b': '1' }, { a: { b: '1' } }],
  ['a[100]=x', { a: { 100: 'x' } }, { a: ['x'] }],
  ['a[0]=x&a[b]=y', { a: { 0: 'x', b: 'y' } }, TypeError],
  ['a=x&a[b]=y', { a: ['x', { b: 'y' }] }, TypeError],
  ['a[][b]=x&a[][b]=y', { a: [{ b: ['x', 'y'] }] }, TypeError],
  ['a[]=x&a[1]=y', { a: ['x', 'y'] }, TypeError],
  ['=x', {}, { '': 'x' }],
  ['__proto__[a]=x', {}, TypeError],
  ['toString=x', {}, { toString: 'x' }],
  ['a\\b=x', { 'a\\b': 'x' }, { ab: 'x' }],
  [
    'a[b][c][d][e][f][g]=x',
    { a: { b: { c: { d: { e: { f: { '[g]': 'x' } } } } } } },
    { a: { b: { c: { d: { e: { f: { g: 'x' } } } } } } },
  ],
])('they differ on %s', (body, theirs, ours) => {
  expect(qs.parse(body)).toEqual(theirs);
  if (ours === TypeError) expect(() => parse(body)).toThrow(TypeError);
  else expect(parse(body)).toEqual(ours);
});

test('qs drops the fields past its limit, which parseForm reads', () => {
  const body = Array.from({ length: 1001 }, (_, id) => `k${id}=x`).join('&');
  expect([qs.parse(body), parse(body)].map((form) => Object.keys(form).length)).toEqual([
    1000, 1001,
  ]);
});
