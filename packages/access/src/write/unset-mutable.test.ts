import { expect, test } from 'vitest';
import { unsetMutable } from '../index';

test('removes in place, closes the gap in an array, and returns the root', () => {
  const root = { a: { b: 1, c: 2 }, list: [1, 2, 3] };
  const { a, list } = root;
  expect(unsetMutable(root, 'a.b')).toBe(root);
  unsetMutable(root, 'list.1');
  expect([a, list]).toStrictEqual([{ c: 2 }, [1, 3]]);
});

test.each([
  'none',
  'none.deep',
  'n.k',
  'list[1]',
  'toString',
  'constructor.name',
  '__proto__.toString',
])('%s is absent, so nothing changes', (path) => {
  const root = Object.freeze({ n: 1, list: Object.freeze([1]) });
  expect(unsetMutable(root, path)).toBe(root);
});

class Point {
  norm() {}
}

test.each([
  [Object.freeze({ a: 1 }), 'a', 'the root is frozen or read-only. Use unset'],
  [{ l: Object.seal([1, 2]) }, 'l.0', '"l" is frozen or read-only. Use unset'],
  [
    Object.defineProperty([1, 2, 3], 1, { writable: false }),
    '0',
    'the root is frozen or read-only',
  ],
  [
    Object.defineProperty([1, 2], 'length', { writable: false }),
    '0',
    'the root is frozen or read-only',
  ],
  [Object.create({ shared: { x: 1 } }), 'shared.x', '"shared" belongs to a prototype. Use unset'],
  [{ p: Point.prototype }, 'p.norm', '"p" is a prototype. Use unset'],
  [{ Point }, 'Point.prototype.norm', '"Point" is of type Function'],
  [[1], 'length', 'the root is an array'],
  [{}, [], 'cannot remove the root'],
])('throws for %o at %j, and changes nothing', (root, path, message) => {
  const before = JSON.stringify(root);
  expect(() => unsetMutable(root, path)).toThrow(new RegExp(`^unsetMutable: .*${message}`));
  expect(JSON.stringify(root)).toBe(before);
  expect(Point.prototype.norm).toBeDefined();
});
