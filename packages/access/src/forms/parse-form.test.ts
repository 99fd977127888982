import { joinPath } from '@keytree/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardKey, sharedPrototypes } from '../../../../config/arbitraries';
import { get, pathsOf } from '../index';
import { parseForm } from './parse-form';

const parse = (body, options) => parseForm(new URLSearchParams(body), options);

test.each([
  ['', {}],
  ['a.b=1&a[c]=2&a["d.e"]=3', { a: { b: '1', c: '2', 'd.e': '3' } }],
  ['tags[]=a', { tags: ['a'] }],
  ['post[tags][]=a&post.tags[]=b', { post: { tags: ['a', 'b'] } }],
  ['tags=a&tags[]=b&tags=c', { tags: ['a', 'b', 'c'] }],
  ['tag=a&one=&tag=b', { tag: ['a', 'b'], one: '' }],
  ['rows[10][n]=c&rows.0.n=a&rows[2][n]=b', { rows: [{ n: 'a' }, { n: 'b' }, { n: 'c' }] }],
  ['rows[1700000000000]=b&rows[3]=a', { rows: ['a', 'b'] }],
  ['l[90071992547409931]=b&l[90071992547409930]=a', { l: ['a', 'b'] }],
  ['rows.4.a=1&rows[4][b]=2', { rows: [{ a: '1', b: '2' }] }],
  ['grid[5][7]=a&grid[9][]=b', { grid: [['a'], ['b']] }],
  ['0=a&[1]=b&name=c', { 0: 'a', 1: 'b', name: 'c' }],
  ['code[007]=a&code[-1]=b', { code: { '007': 'a', '-1': 'b' } }],
  ['a\\[]=1&b["[]"]=2&c\\\\[]=3', { 'a[]': '1', b: { '[]': '2' }, 'c\\': ['3'] }],
  ['=a&b[=c&d.=e', { '': 'a', 'b[': 'c', d: { '': 'e' } }],
])('%s', (body, tree) => {
  expect(parse(body)).toStrictEqual(tree);
});

test('the names of Object.prototype are keys like any other', () => {
  expect(JSON.stringify(parse('constructor[prototype][x]=1&toString=2&l.length=3'))).toBe(
    '{"constructor":{"prototype":{"x":"1"}},"toString":"2","l":{"length":"3"}}',
  );
  expect({}.x).toBeUndefined();
});

test('values stay as they are, and are never entered or added to', () => {
  const [file, list] = [new File([], 'a.png'), Object.freeze([1])];
  const entries = [
    ['photo', file],
    ['l', list],
    ['l', undefined],
  ];
  const form = parseForm(entries);
  expect(form.photo).toBe(file);
  expect(form.l).toStrictEqual([[1], undefined]);
  expect(() => parseForm([...entries, ['photo.name', 'x']])).toThrow('cannot both be set');
});

test('a name from pathsOf leads to its value', () => {
  const key = awkwardKey.filter((each) => each !== '__proto__');
  fc.assert(
    fc.property(key, key, (outer, inner) => {
      const name = pathsOf()[outer][inner]();
      expect(get(parseForm([[name, 'x']], { records: ['*'] }), [outer, inner])).toBe('x');
    }),
  );
});

describe('options', () => {
  test.each([
    ['', { lists: ['tags'] }, { tags: [] }],
    ['tags=a', { lists: ['tags'] }, { tags: ['a'] }],
    ['tags=a&tags=b', { lists: ['tags'] }, { tags: ['a', 'b'] }],
    ['', { lists: ['tags[]'] }, { tags: [] }],
    ['rows[3].n=1', { lists: ['rows'] }, { rows: [{ n: '1' }] }],
    ['', { lists: ['post.tags'] }, {}],
    ['post=x', { lists: ['post.tags'] }, { post: 'x' }],
    ['post.0=x', { lists: ['post.tags'] }, { post: ['x'] }],
    ['post.id=1', { lists: [['post', 'tags']] }, { post: { id: '1', tags: [] } }],
    ['r.2.n=1&r.5.t=a', { lists: ['r.*.t'] }, { r: [{ n: '1', t: [] }, { t: ['a'] }] }],
    ['can.read=a', { lists: ['can.*'] }, { can: { read: ['a'] } }],
    ['days.1=a', { lists: ['days[0]', 'days[1]'] }, { days: [[], ['a']] }],
    ['*=a&b=c', { lists: ['\\*'] }, { '*': ['a'], b: 'c' }],
    ['qty[20417]=2&qty[new]=1', { records: ['qty'] }, { qty: { 20417: '2', new: '1' } }],
    ['q[7][3]=a', { records: ['q'] }, { q: { 7: ['a'] } }],
    ['r.4.q.7=a', { records: ['r.*.q'], lists: ['r.*.q.*'] }, { r: [{ q: { 7: ['a'] } }] }],
    ['', { records: ['qty'] }, {}],
    ['ok=0&ok=1', { repeats: 'last' }, { ok: '1' }],
    ['a[]=1&a[]=2&b=3&b=4', { repeats: 'last', lists: ['b'] }, { a: ['1', '2'], b: ['3', '4'] }],
    ['ok=true&ok=false&t=a&t=b', { repeats: 'first', lists: ['t'] }, { ok: 'true', t: ['a', 'b'] }],
    ['a=&b=0&c=+', { blanks: 'omit' }, { b: '0', c: ' ' }],
    ['a=', { blanks: 'keep' }, { a: '' }],
    ['home.city=', { blanks: 'omit' }, { home: {} }],
    ['r.0.n=&r.1.n=b', { blanks: 'omit' }, { r: [{}, { n: 'b' }] }],
    ['t.0=&t.1=b', { blanks: 'omit' }, { t: [undefined, 'b'] }],
    ['t[]=&u=&v=&v=a', { blanks: 'omit', lists: ['u'] }, { t: [], u: [], v: ['a'] }],
    ['a=&a=1&b=&b=', { blanks: 'omit', repeats: 'first' }, { a: '1' }],
    ['a=1&a=', { blanks: 'omit', repeats: 'last' }, { a: '1' }],
    ['a=1&a=2', { repeats: undefined, maxFields: Infinity }, { a: ['1', '2'] }],
  ])('%s with %j', (body, options, tree) => {
    expect(parse(body, options)).toStrictEqual(tree);
  });

  test.each([
    [{ list: [] }, '"list" is not an option'],
    [{ lists: 'tags' }, 'lists must be an array of patterns'],
    [{ records: [null] }, 'a path must be a string'],
    [{ lists: [[]] }, 'cannot name the root'],
    [{ repeats: 'all' }, 'repeats must be "list", "first" or "last"'],
    [{ blanks: true }, 'blanks must be "keep" or "omit"'],
    [{ maxFields: '5' }, 'maxFields must be a number'],
    [{ maxDepth: NaN }, 'maxFields and maxDepth must be at least 1'],
  ])('%o throws', (options, message) => {
    expect(() => parse('', options)).toThrow(TypeError);
    expect(() => parse('', options)).toThrow(`parseForm: ${message}`);
  });

  test('a file is blank only if it has no name and no content', () => {
    const files = {
      none: new File([], ''),
      empty: new File([], 'a.txt'),
      pasted: new File(['x'], ''),
    };
    const { empty, pasted } = files;
    expect(parseForm(Object.entries(files), { blanks: 'omit' })).toStrictEqual({ empty, pasted });
    expect(parseForm(Object.entries(files))).toStrictEqual(files);
  });

  test('map can call it', () => {
    expect([[['a', 1]], [['b', 2]]].map(parseForm)).toEqual([{ a: 1 }, { b: 2 }]);
  });
});

describe('errors', () => {
  test.each([
    ['a=1&a.b=2', '"a" and "a.b" cannot both be set. Rename one.'],
    ['a[b][c]=1&a.b=2', '"a[b][c]" and "a.b" cannot both be set. Rename one.'],
    ['a[]=1&a[0]=2', '"a[]" and "a[0]" cannot both be set. Rename one.'],
    [
      'cart[qty][new]=1&cart[qty][7]=2',
      '"cart[qty][7]" has a position where "cart[qty][new]" has a name. If the digits are ids, add "cart.qty" to records.',
    ],
    ['rows[][n]=1', '"rows[][n]" has [] before its end. Number the rows, as in "rows[0][name]".'],
    ['a[][]=1', '"a[][]" has [] before its end. Number the rows, as in "rows[0][name]".'],
    ['__proto__[x]=1', '"__proto__[x]" has the unsafe key "__proto__". Rename it.'],
    ['a.\\__proto__[]=1', '"a.\\__proto__[]" has the unsafe key "__proto__". Rename it.'],
    ['tags.x=1', '"tags.x" has a name where lists says that "tags" has positions. Number it.'],
  ])('%s', (body, message) => {
    expect(() => parse(body, { lists: ['tags'] })).toThrow(new TypeError(`parseForm: ${message}`));
  });

  test.each([
    ['a=1', 'pass a FormData'],
    [{ a: '1' }, 'pass a FormData'],
    [undefined, 'pass a FormData'],
    [[['a', 1], 'b'], 'entry 1 must be a pair'],
  ])('%o is no form', (entries, message) => {
    expect(() => parseForm(entries)).toThrow(`parseForm: ${message}`);
  });
});

describe('limits', () => {
  const deep = (levels) => `a${'.a'.repeat(levels - 1)}`;

  test.each([
    [(fields) => 'a&'.repeat(fields), 10_000, {}, '10000 fields. Raise maxFields'],
    [(fields) => 'a&'.repeat(fields), 2, { maxFields: 2 }, '2 fields. Raise maxFields'],
    [deep, 32, {}, '32 levels. Raise maxDepth'],
    [deep, 2, { maxDepth: 2 }, '2 levels. Raise maxDepth'],
    [(levels) => '.'.repeat(levels - 1), 500, { maxDepth: Infinity }, '500 levels'],
    [(length) => 'a'.repeat(length), 1000, {}, '1000 characters in a name'],
  ])('%# passes at its limit, and not past it', (bodyOf, most, options, limit) => {
    expect(Object.keys(parse(bodyOf(most), options))).toHaveLength(1);
    expect(() => parse(bodyOf(most + 1), options)).toThrow(RangeError);
    expect(() => parse(bodyOf(most + 1), options)).toThrow(`is over the limit of ${limit}`);
  });

  test('it stops reading at the limit', () => {
    let read = 0;
    function* endless() {
      for (;;) yield ['a', ++read];
    }
    expect(() => parseForm(endless(), { maxFields: 5 })).toThrow(RangeError);
    expect(read).toBe(6);
  });
});

test('any names give all their values or an error of ours, in any order, and change no prototype', () => {
  const keys = fc.array(fc.oneof(awkwardKey, fc.nat(2)), { minLength: 1, maxLength: 3 });
  const name = fc
    .tuple(
      keys,
      fc.constantFrom(joinPath, (each) => each.join('.')),
      fc.constantFrom('', '', '[]'),
    )
    .map(([each, join, end]) => join(each) + end);
  const patterns = fc.subarray(['*', '*.*', '__proto__', '*.constructor']);
  const value = Object.freeze({ polluted: true });

  function countValues(node) {
    if (node === value) return 1;
    expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(node));
    return Object.values(node).reduce((count, child) => count + countValues(child), 0);
  }
  function attempt(names, options) {
    let form;
    try {
      form = parseForm(
        names.map((each) => [each, value]),
        options,
      );
    } catch (error) {
      expect(String(error)).toMatch(/^TypeError: parseForm: /);
      return 'threw';
    }
    expect(countValues(form)).toBe(names.length);
    return form;
  }

  const prototypes = sharedPrototypes();
  fc.assert(
    fc.property(
      fc.array(name, { maxLength: 4 }),
      fc.record({ lists: patterns, records: patterns }, { requiredKeys: [] }),
      (names, options) => {
        expect(attempt(names, options)).toEqual(attempt([...names].reverse(), options));
      },
    ),
    { numRuns: 2000 },
  );
  expect(sharedPrototypes()).toBe(prototypes);
});
