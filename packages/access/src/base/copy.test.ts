import { expect, test } from 'vitest';
import { omit, set, setAll, unset, unsetMutable } from '../index';

let calls = 0;

class Page extends Array {
  cursor = 'start';
  constructor(items) {
    super(...items);
    calls++;
  }
  slice() {
    calls++;
  }
  splice() {
    calls++;
  }
}

test.each([
  ['set', (root) => set(root, 'page.0', 5), [5, 2]],
  ['setAll', (root) => setAll(root, 'page.*', 5), [5, 5]],
  ['unset', (root) => unset(root, 'page.0'), [2]],
  ['omit', (root) => omit(root, ['page.0']), [2]],
  ['unsetMutable', (root) => unsetMutable(root, 'page.0'), [2]],
])(
  '%s keeps the class and the fields of an array, and runs none of its code',
  (_, change, items) => {
    const root = { page: Object.assign(new Page([1, 2]), { cursor: 'next' }) };
    calls = 0;
    const { page } = change(root);
    expect(calls).toBe(0);
    expect(Array.isArray(page) && page instanceof Page).toBe(true);
    expect([...page]).toEqual(items);
    expect(page.cursor).toBe('next');
  },
);

test('a copy of such an array keeps its holes and its length', () => {
  const page = new Page([1, 2]);
  page.length = 4;
  const copy = set(page, '0', 5);
  expect([copy.length, Object.keys(copy)]).toEqual([4, ['0', '1', 'cursor']]);
  expect(page[0]).toBe(1);
});

test.each([3, 200])('a copy of %i keys keeps its prototype, and an own __proto__', (size) => {
  const entries = [['__proto__', 1], ...Array.from({ length: size }, (_, id) => [`k${id}`, id])];
  for (const prototype of [Object.prototype, null, Page.prototype]) {
    const copy = set(Object.setPrototypeOf(Object.fromEntries(entries), prototype), 'added', 2);
    expect(Object.getPrototypeOf(copy)).toBe(prototype);
    expect(Object.entries(copy)).toEqual([...entries, ['added', 2]]);
  }
});

test('a copy with a far index keeps its keys, their order and their attributes', () => {
  const root = JSON.parse('{"1000": 1, "1700000000000": 2, "__proto__": 3, "a": 4}');
  const copy = set(set(root, '1700000000000', 5), '500', 6);
  expect(JSON.stringify(copy)).toBe('{"500":6,"1000":1,"1700000000000":5,"__proto__":3,"a":4}');
  for (const descriptor of Object.values(Object.getOwnPropertyDescriptors(copy)))
    expect(descriptor).toMatchObject({ writable: true, enumerable: true, configurable: true });
});

const range = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ['small ids', range(100).map((row) => 300 + 5 * row)],
  ['ids from 0', range(1000)],
  ['a few far ids', [3, 870, 2 ** 30]],
  ['large ids', range(200).map((row) => 1e9 + 7919 * row)],
])('a copy of a store with %s has all that the store has', (_, ids) => {
  const tag = Symbol('tag');
  for (const more of [
    [],
    [
      ['__proto__', 1],
      ['all', 2],
      [tag, 3],
    ],
  ]) {
    const store = Object.fromEntries([...ids.map((id) => [id, id]), ...more]);
    const entries = (object) => Reflect.ownKeys(object).map((key) => [key, object[key]]);
    const [first, second, ...rest] = entries(store);
    expect(entries(set(store, [ids[1]], 'new'))).toEqual([first, [second[0], 'new'], ...rest]);
    expect(entries(unset(store, [ids[1]]))).toEqual([first, ...rest]);
    expect(store[ids[1]]).toBe(ids[1]);
  }
});
