import { expect, it } from 'vitest';
import { differs } from '.';

it.each([
  [{ a: { b: 9, c: 2 }, d: 3 }, { a: { b: 1, c: 2 }, d: 3 }, { a: { b: 9 } }, true],
  [{ a: 1 }, { a: 1 }, { a: 9 }, false],
  [{ a: 9, b: 9 }, { a: 1, b: 2 }, { a: 9 }, false],
  [{ a: 1 }, { a: 1 }, {}, true],
  [2, 1, 2, true],
  // Arrays
  [{ a: [9] }, { a: [1, 2] }, { a: [9] }, true],
  [{ a: [9, 2] }, { a: [1, 2] }, { a: [9] }, false],
  [{ a: [{ x: 1, y: 9 }] }, { a: [{ x: 1 }] }, { a: [{ y: 9 }] }, false],
  [{ a: { x: 1 } }, { a: [1] }, { a: { x: 1 } }, true],
  // NaN and dates
  [{ a: NaN, b: NaN }, { a: NaN, b: 1 }, { b: NaN }, true],
  [{ a: new Date(6) }, { a: new Date(5) }, { a: new Date(6) }, true],
  [{ a: new Date(5) }, { a: new Date(5) }, { a: new Date(6) }, false],
  // Null and missing keys
  [{ a: null }, { a: { b: 1 } }, { a: null }, true],
  [{ a: { b: 1 } }, { a: null }, { a: { b: 1 } }, true],
  [null, { a: 1 }, {}, false],
  [{ a: 1, b: 2 }, { a: 1 }, { b: 2 }, true],
  [{ a: 1, b: undefined }, { a: 1 }, {}, false],
  [{}, { a: 1 }, {}, false],
  [{ a: undefined }, { a: 1 }, { a: undefined }, true],
  [{}, { a: 1 }, { a: undefined }, false],
  [{ ['__proto__']: { a: 1 } }, {}, { ['__proto__']: { a: 1 } }, true],
  [{}, {}, { ['__proto__']: { a: 1 } }, false],
])('%o from %o by %o gives %s', (final, initial, changes, expected) => {
  expect(differs(final, initial, changes)).toBe(expected);
});

it('changes none of its arguments', () => {
  const initial = { a: { b: 1 } };
  const changes = { a: { c: 2 } };
  differs({}, initial, changes);
  expect([initial, changes]).toStrictEqual([{ a: { b: 1 } }, { a: { c: 2 } }]);
});

it('throws for a cycle in the initial state or the changes', () => {
  const node = {};
  node.me = node;
  expect(() => differs({}, node, {})).toThrow(/^differs: "me" is circular/);
  expect(() => differs({}, {}, node)).toThrow(/^differs: "me" is circular/);
  expect(differs(node, { me: {} }, {})).toBe(false);
});
