import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardKey, treeOf } from '../../../config/arbitraries';
import { keyMirror, keyMirrorRecursive, keyOf } from './index';

const require = createRequire(import.meta.url);

// The originals throw on the first of these keys and lose the second.
const key = awkwardKey.filter((name) => name !== 'hasOwnProperty' && name !== '__proto__');
const oddObject = fc.constantFrom(
  new Date(0),
  Object.assign(() => 1, { tag: null }),
  Object.assign(Object.create({ inherited: null }), { own: null }),
);
const noObject = fc.constantFrom(null, undefined, 0, 7, '', 'text', true, [], ['a']);
const anyObject = fc.oneof(
  oddObject,
  treeOf(key, fc.oneof(oddObject, noObject), 4),
  treeOf(key, noObject),
);

describe('agrees with the original', () => {
  test.each([
    ['keymirror', keyMirror, anyObject],
    ['fbjs/lib/keyMirror', keyMirror, anyObject],
    ['fbjs/lib/keyMirrorRecursive', keyMirrorRecursive, anyObject],
    ['fbjs/lib/keyOf', keyOf, fc.oneof(anyObject, noObject)],
  ])('%s', (name, ours, input) => {
    const theirs = require(name);
    const second = fc.constantFrom(undefined, null, '', 'app', 0, 1);
    fc.assert(
      fc.property(input, second, (value, extra) => {
        expect(JSON.stringify(ours(value, extra))).toBe(JSON.stringify(theirs(value, extra)));
      }),
      { numRuns: 2000 },
    );
  });
});

describe.each([keyMirror, keyMirrorRecursive])('%o', (mirror) => {
  test.each([[null], [undefined], [1], ['a'], [[]], [runInNewContext('[]')]])(
    'throws for %j',
    (value) => {
      expect(() => mirror(value)).toThrow(
        new Error(`${mirror.name}(...): Argument must be an object.`),
      );
    },
  );

  test('returns a fresh, unfrozen, ordinary object', () => {
    const input = Object.freeze({ a: 'a' });
    const result = mirror(input);
    expect(result).not.toBe(input);
    expect(result).toStrictEqual({ a: 'a' });
    expect(Object.isFrozen(result)).toBe(false);
  });

  test('any key is data', () => {
    const result = mirror(JSON.parse('{"hasOwnProperty": null, "__proto__": null, "a": null}'));
    expect(JSON.stringify(result)).toBe(
      '{"hasOwnProperty":"hasOwnProperty","__proto__":"__proto__","a":"a"}',
    );
  });
});

test.each([
  ['no prototype', Object.assign(Object.create(null), { a: null })],
  ['another realm', runInNewContext('({ a: null })')],
])('takes an object with %s, at any depth', (_, object) => {
  expect(keyMirror(object)).toStrictEqual({ a: 'a' });
  expect(keyOf(object)).toBe('a');
  expect(keyMirrorRecursive({ in: object })).toStrictEqual({ in: { a: 'in.a' } });
});

test('keyMirror reads no value, and suits `map`', () => {
  const trap = {
    get a() {
      throw new Error('read');
    },
  };
  expect([trap, { b: 1 }].map(keyMirror)).toEqual([{ a: 'a' }, { b: 'b' }]);
});

test('keyMirrorRecursive names a cycle', () => {
  const tree = { a: {} };
  tree.a.me = tree;
  expect(() => keyMirrorRecursive(tree)).toThrow(
    new TypeError('keyMirrorRecursive: "a.me" is circular. Remove the cycle.'),
  );
});
