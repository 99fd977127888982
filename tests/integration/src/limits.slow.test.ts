import { describe, expect, test } from 'vitest';
import { runModule } from './run-module';

const outcomeOf = (call, megabytes) =>
  runModule(
    `
    import { changedPaths, createDeepEnumInterface, deepEnumConstant, flatten, getAll, getDeepKeyValues, matchPaths, omit, parseForm, pick, set, setAll, unflatten } from '@keytree/access';
    import { keyMirrorRecursive } from '@keytree/compat-keymirror';
    import { matrix } from '@keytree/matrix';
    import { deepKeyMirror, translationKeys } from '@keytree/mirror';

    const range = (length) => Array.from({ length }, (_, index) => index);
    const cycle = { a: {} };
    cycle.a.me = cycle;
    const deep = range(100_000).reduce((inner) => ({ k: inner }), null);
    const doubling = (left, right, leaf = null) =>
      range(40).reduce((inner) => ({ [left]: inner, [right]: inner }), leaf);
    const stars = range(40).fill('*').join('.');
    const names = (count, tail) => range(count).map((index) => ['k' + index + tail, '']);
    const sparseRows = (row = '{"1000":1}') => JSON.parse('[' + Array(50_000).fill(row) + ']');
    const longKey = (length, leaves) => ({ ['x'.repeat(length)]: { ...Array(leaves).fill(null) } });
    try {
      ${call};
    } catch (error) {
      console.log(String(error));
    }
  `,
    megabytes,
  );

describe.each([
  'deepKeyMirror',
  'keyMirrorRecursive',
  'createDeepEnumInterface',
  'deepEnumConstant',
  'getDeepKeyValues',
  'flatten',
  'translationKeys',
])('under a 1 GB heap, %s throws for', (name) => {
  test('a cycle', () => {
    expect(outcomeOf(`${name}(cycle)`)).toBe(
      `TypeError: ${name}: "a.me" is circular. Remove the cycle.`,
    );
  });

  test('100,000 levels', () => {
    expect(outcomeOf(`${name}(deep)`)).toMatch(new RegExp(`^RangeError: ${name}: .* 500 levels`));
  });

  test('a tree that doubles 40 times, with long keys', () => {
    expect(outcomeOf(`${name}(doubling('l'.repeat(100), 'r'.repeat(100)))`)).toMatch(
      new RegExp(`^RangeError: ${name}: .* 5000000 values`),
    );
  });
});

test.each([
  'matrix([range(1000), range(1000), range(1000)])',
  `deepKeyMirror(doubling('l', 'r'), { unique: true, freeze: true, makeUpperCase: true })`,
  `deepKeyMirror(doubling('l', 'r', range(1000)))`,
  `deepKeyMirror(doubling(0, 1000))`,
  `flatten(doubling(0, 1000))`,
  `flatten(range(60).reduce(([a, b]) => [{ 0: a, 1000: b }, a], [1, 1]))`,
  'deepKeyMirror(Array(4e9))',
  `matchPaths(doubling('l', 'r'), stars)`,
  `getAll(doubling('l', 'r'), stars)`,
  `getAll(Array(4e9), '*')`,
  `setAll(doubling(0, 1000), stars, 1)`,
  `setAll(range(100_000).fill(null), '*' + '.k'.repeat(400), 1)`,
  `pick(doubling(0, 1000), [stars])`,
  `omit(doubling(0, 1000), [stars])`,
  `changedPaths(doubling('l'.repeat(100), 'r', 1), doubling('l'.repeat(100), 'r', 2))`,
  'changedPaths([], Array(4e9))',
  `unflatten(names(10_100, '.1000'.repeat(499)))`,
  `unflatten(names(10_100, '[0]'.repeat(499)))`,
])('under a 1 GB heap, %s throws', (call) => {
  expect(outcomeOf(call)).toMatch(/^RangeError: .* 5000000 values/);
});

test.each([
  `deepKeyMirror(doubling('l', 'r'))`,
  `flatten(doubling('l'.repeat(100), 'r'.repeat(100)))`,
  // These are wide and not deep, so only their size gives them away.
  'deepKeyMirror(range(8).reduce((inner) => ({ ...Array(10).fill(inner) }), null))',
  'getDeepKeyValues(range(8).reduce((inner) => ({ ...Array(10).fill(inner) }), null))',
])('%s throws before it has filled a heap of 64 MB', (call) => {
  expect(outcomeOf(call, 64)).toMatch(/^RangeError: .* 5000000 values/);
});

test.each([
  [`unflatten([['a[4294967294]', '']])`, '10000 holes'],
  [`unflatten(names(300_000, '[1000]'))`, '10000 holes'],
  [`unflatten([['.'.repeat(10_000_000), '']])`, '500 levels'],
  [`unflatten([...names(300, '.1000'.repeat(499)), ['k0', '']])`, 'cannot both be set'],
])('under a 1 GB heap, the form names of %s cause an error', (call, reason) => {
  expect(outcomeOf(call)).toMatch(new RegExp(`^\\w+Error: unflatten: .*${reason}`));
});

test.each([
  [`pick(sparseRows(), ['*.*'])`, { 1000: 1 }],
  [`pick(sparseRows('{"0":0,"1030":1}'), ['*.1030', '*.0'])`, { 0: 0, 1030: 1 }],
  [`deepKeyMirror(sparseRows())`, { 1000: 1 }],
  [`createDeepEnumInterface({ ...sparseRows() })`, { 1000: '49999.1000' }],
  [`keyMirrorRecursive({ ...sparseRows() })`, { 1000: '49999.1000' }],
  [`translationKeys({ ...sparseRows() })`, { 1000: '49999.1000' }],
  [`matrix([range(50_000), [1000]])`, { 1000: '49999.1000' }],
  [`setAll(sparseRows(), '*.*', 2)`, { 1000: 2 }],
  [`setAll(sparseRows(), '*.a', 2)`, { 1000: 1, a: 2 }],
  [`setAll(sparseRows(), '*.1000', 2)`, { 1000: 2 }],
  [`sparseRows().map((row) => set(row, '1000', 2))`, { 1000: 2 }],
  [`setAll(sparseRows('{}'), '*.1000', 2)`, { 1000: 2 }],
  [`omit(sparseRows('{"1000":1,"a":2}'), ['*.a'])`, { 1000: 1 }],
  [`unflatten(flatten(sparseRows()))`, { 1000: 1 }],
])('under a 128 MB heap, %s gives its 50,000 rows', (call, row) => {
  expect(JSON.parse(outcomeOf(`console.log(JSON.stringify(${call}[49_999]))`, 128))).toEqual(row);
});

test.each([
  ['omit', {}],
  ['pick', { k7: 1 }],
])('%s counts a row once, however many patterns go through it', (name, row) => {
  const call = `${name}(range(130_000).map(() => ({ k7: 1 })), range(40).map((n) => '*.k' + n))`;
  expect(JSON.parse(outcomeOf(`console.log(JSON.stringify(${call}[129_999]))`, 128))).toEqual(row);
});

test.each([
  [`flatten({ ['x'.repeat(17_000)]: Array(4000).fill(0) })`, '500 paths of 17005 characters'],
  [`flatten({ ['x'.repeat(16_000)]: Array(40_000).fill(0) })`, '200000000 characters in all'],
  [`flatten(longKey(15_000, 40_000))`, '200000000 characters in all'],
  [`getDeepKeyValues(longKey(15_000, 40_000))`, '200000000 characters in all'],
  [`matchPaths(longKey(15_000, 40_000), '*.*')`, '200000000 characters in all'],
  [`deepKeyMirror(longKey(17_000, 4000), { unique: true })`, '500 paths of \\d+ characters'],
  [`unflatten((function* () { for (;;) yield ['a', 1]; })())`, '5000000 values'],
])('under a 512 MB heap, %s throws', (call, limit) => {
  expect(outcomeOf(call, 512)).toMatch(new RegExp(`^RangeError: .* limit of ${limit}\\.`));
});

test('with no limit on fields, parseForm still stops at 5,000,000 values', () => {
  const call = `parseForm((function* () { for (;;) yield ['a', 1]; })(), { maxFields: Infinity })`;
  expect(outcomeOf(call, 256)).toMatch(/^RangeError: parseForm: .* 5000000 values/);
});
