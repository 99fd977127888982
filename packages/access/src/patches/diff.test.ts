import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { applyPatch } from './apply-patch';
import { diff } from './diff';

const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const range = (length) => Array.from({ length }, (_, index) => index);
const nest = (levels, leaf) => range(levels).reduce((inner) => ({ k: inner }), leaf);
const [a, b, c, d] = [...'abcd'].map((id) => ({ id, n: 1 }));
class Money {
  cents = 1;
}

test.each([
  [
    { a: 1, b: { c: 2 } },
    { b: { c: 3 }, d: [4] },
    [remove('/a'), replace('/b/c', 3), add('/d', [4])],
  ],
  [{ 'a/b': { '~1': { '': 1 } } }, { 'a/b': { '~1': { '': 2 } } }, [replace('/a~1b/~01/', 2)]],
  [
    { a: undefined, b: 1, c: undefined },
    { a: 1, b: undefined, d: undefined },
    [add('/a', 1), remove('/b')],
  ],
  [{ a: [], b: {} }, { a: {}, b: null }, [replace('/a', {}), replace('/b', null)]],
  [
    { a: new Date(1), b: new Date(1), c: NaN },
    { a: new Date(1), b: new Date(2), c: NaN },
    [replace('/b', new Date(2))],
  ],
  [{ m: new Money() }, { m: new Money() }, [replace('/m', new Money())]],
  [{ a: Object.create(null), l: [1] }, runInNewContext('({ a: {}, l: [1] })'), []],
  [{}, { toString: 1 }, [add('/toString', 1)]],
  [1, 1, []],
  [null, 'a', [replace('', 'a')]],
  [{}, [], [replace('', [])]],
  [[1, 2, 3], [1, 9, 3], [replace('/1', 9)]],
  [
    [0, 1, 0, 1, 0, 1],
    [0, 2, 0, 1, 3, 1],
    [replace('/1', 2), replace('/4', 3)],
  ],
  [
    [a, b, c, d],
    [d, b, 0],
    [remove('/0'), move('/2', '/0'), replace('/2', 0)],
  ],
  [
    [a, b, c, d],
    [b, { ...c, n: 2 }, d],
    [remove('/0'), replace('/1/n', 2)],
  ],
  [[undefined, 1], [null, 1], [replace('/0', null)]],
  [[undefined], Array(1), []],
  [{ l: [1, 2] }, { l: [1, undefined] }, [replace('/l', [1, undefined])]],
  [{ l: [] }, { l: Array(1) }, [replace('/l', Array(1))]],
])('from %o to %o', (before, after, patch) => {
  expect(diff(before, after)).toStrictEqual(patch);
});

test.each(['id', (row) => row.id])(
  'the rowKey %o matches rows that are not identical',
  (rowKey) => {
    const from = (before, after) => diff(before, structuredClone(after), { rowKey });
    expect(from([a, b, c], [{ ...c, n: 2 }, a, b])).toEqual([move('/2', '/0'), replace('/0/n', 2)]);
    expect(from([a, b], [a, d])).toEqual([remove('/1'), add('/1', d)]);
    expect(from([null, { id: null, n: 1 }], [null, { n: 1 }])).toEqual([remove('/1/id')]);
    expect(from([{ id: 0 }, { id: '' }], [{ id: '' }])).toEqual([remove('/0')]);
  },
);

class Id {
  constructor(json) {
    this.json = json;
  }
  toJSON() {
    return this.json;
  }
}

test.each([
  ['dates', (n) => new Date(n)],
  ['objects whose JSON is a string', (n) => new Id(`id${n}`)],
  ['objects whose JSON is an object', (n) => new Id({ n })],
])('ids that are %s are compared by their JSON', (_, idOf) => {
  const rows = (...numbers) => numbers.map((n) => ({ _id: idOf(n) }));
  for (const rowKey of ['_id', (row) => row._id]) {
    expect(diff(rows(1, 2), rows(1, 2), { rowKey })).toEqual([]);
    expect(diff(rows(1, 2, 3), rows(3, 1), { rowKey })).toEqual([remove('/1'), move('/1', '/0')]);
  }
});

test('rowKey is one property and not a path, so rows without it are compared by position', () => {
  const rows = (...ids) => ids.map((id) => ({ meta: { id } }));
  expect(diff(rows(1, 2), rows(2), { rowKey: 'meta.id' })).toEqual(diff(rows(1, 2), rows(2)));
  expect(diff(rows(1, 2), rows(2), { rowKey: (row) => row.meta.id })).toEqual([
    { op: 'remove', path: '/0' },
  ]);
});

test('an id that JSON cannot write is compared by identity', () => {
  const [one, two] = [new Id({ n: 1n }), new Id({ n: 2n })];
  expect(diff([{ id: one }, { id: two }], [{ id: two }], { rowKey: 'id' })).toEqual([remove('/0')]);
});

test('any other object with toJSON is replaced, since its JSON may not be all of it', () => {
  const rows = () => [{ id: 1, price: new Id('9') }];
  expect(diff(rows(), rows(), { rowKey: 'id' })).toEqual([replace('/0/price', new Id('9'))]);
});

test('equals is asked only about two leaves that are not identical', () => {
  const equals = vi.fn((one, other) => `${[...one]}` === `${[...other]}`);
  const tree = (last) => ({ same: 1, sets: [new Set([1]), new Set([last])] });
  const before = { ...tree(2), gone: 1, kind: [], empty: [undefined] };
  const after = { ...tree(3), came: 1, kind: 1, empty: [1] };
  expect(diff(before, after, { equals }).map(({ path }) => path)).toEqual([
    '/sets/1',
    '/gone',
    '/kind',
    '/empty/0',
    '/came',
  ]);
  expect(equals).toHaveBeenCalledTimes(2);
});

test('values are shared, and a shared branch is not looked at', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const patch = diff({ proxy, l: [proxy] }, { proxy, l: [proxy, a] });
  expect(patch).toHaveLength(1);
  expect(patch[0].value).toBe(a);
});

test('a change under __proto__ replaces the object that has the key', () => {
  const tree = (inner, outer) => JSON.parse(`{ "o": { "n": ${outer}, "__proto__": [${inner}] } }`);
  expect(diff(tree(1, 1), tree(1, 2))).toEqual([replace('/o/n', 2)]);
  for (const before of [tree(1, 1), { o: {} }]) {
    const after = tree(2, 2);
    expect(diff(before, after).map(({ path }) => path)).toEqual(['/o']);
    expect(applyPatch(before, diff(before, after)).o).toBe(after.o);
    expect(applyPatch(after, diff(after, before)).o).toBe(before.o);
  }
});

test('a list is replaced whole if over 100 items move, and they are most of it', () => {
  const kinds = (before, after) => diff(before, after).map(({ op }) => op);
  expect(kinds(range(101), range(101).reverse())).toEqual(Array(100).fill('move'));
  expect(kinds(range(102), range(102).reverse())).toEqual(['replace']);
  const swapped = range(1000).map((index) => index ^ 1);
  expect(kinds(range(1000), swapped)).toEqual(Array(500).fill('move'));
});

test('so is a list whose length times its changes is over 2,000,000,000', () => {
  expect(diff(range(30_000), range(65_000)).map(({ path }) => path)).toEqual(['']);
  expect(diff(range(30_000), range(60_000))).toHaveLength(30_000);
  const after = range(50_000).map((index) => 2 * index);
  expect(diff(range(100_000), after).map(({ path }) => path)).toEqual(['']);
});

test('a cycle throws, unless both trees share it', () => {
  const cycle = () => {
    const tree = { a: [] };
    tree.a.push(tree);
    return tree;
  };
  const shared = cycle();
  const error = new TypeError('diff: "a.0" is circular. Remove the cycle.');
  expect(diff({ shared, n: 1 }, { shared, n: 2 })).toEqual([replace('/n', 2)]);
  expect(() => diff(cycle(), cycle())).toThrow(error);
  expect(() => diff({}, cycle())).toThrow(error);
});

test('500 levels pass and 501 do not, in a new value too', () => {
  for (const before of [nest(500, 1), {}])
    expect(applyPatch(before, diff(before, nest(500, 2)))).toEqual(nest(500, 2));
  for (const before of [nest(500, []), {}]) expect(() => diff(before, nest(500, []))).not.toThrow();
  for (const before of [nest(501, 1), {}])
    expect(() => diff(before, nest(501, 2))).toThrow(/^diff: .* 500 levels/);
});

test.each([
  [[undefined, {}], 'a root is undefined'],
  [[{}, undefined], 'a root is undefined'],
  [[{}, {}, { key: 'id' }], '"key" is not an option. Use rowKey or equals.'],
  [[{}, {}, { rowKey: ['id'] }], 'rowKey must be a property name or a function.'],
  [[{}, {}, { equals: true }], 'equals must be a function.'],
])('throws for the arguments %o', (args, message) => {
  expect(() => diff(...args)).toThrow(`diff: ${message}`);
});
