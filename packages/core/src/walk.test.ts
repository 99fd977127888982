import { describe, expect, test } from 'vitest';
import { isObject } from './objects';
import { mapLeaves, visitLeaves } from './walk';

const options = { caller: 'demo', isBranch: isObject };
const toPath = (_, path) => path;
const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ k: inner }), null);

test('a leaf comes with its path, its keys and its prefix, in key order', () => {
  const seen = [];
  visitLeaves({ z: { y: 1 }, rows: [{ id: 2 }, 3] }, options, (leaf, path, keys, prefix) =>
    seen.push([leaf, path, [...keys], prefix]),
  );
  expect(seen).toEqual([
    [1, 'z.y', ['z', 'y'], 'z.'],
    [2, 'rows[0].id', ['rows', 0, 'id'], 'rows[0].'],
    [3, 'rows[1]', ['rows', 1], 'rows'],
  ]);
});

test('the caller says what is a branch, the root included', () => {
  const isBranch = (value) => isObject(value) && !Array.isArray(value);
  expect(mapLeaves({ a: [1], b: {} }, { ...options, isBranch }, toPath)).toEqual({ a: 'a', b: {} });
  expect(mapLeaves([1], { ...options, isBranch, rootPath: 'top' }, toPath)).toBe('top');
});

test('the caller says how keys join', () => {
  const style = { ...options, separator: '/', spellKey: (key) => `<${key}>`, rootPath: 'top' };
  expect(mapLeaves({ a: { b: 0 } }, style, toPath)).toEqual({ a: { b: 'top/<a>/<b>' } });
});

test('enter swaps a branch before it is walked, and leave swaps its copy after', () => {
  const enter = (branch) => (branch instanceof Map ? Object.fromEntries(branch) : branch);
  const leave = (copy, keys) => ({ ...copy, depth: keys.length });
  expect(mapLeaves({ m: new Map([['k', 0]]) }, { ...options, enter, leave }, toPath)).toEqual({
    m: { k: 'm.k', depth: 1 },
    depth: 0,
  });
});

test('only own enumerable string keys are walked', () => {
  const tree = Object.create({ inherited: 0 }, { hidden: { value: 0 } });
  Object.assign(tree, { own: 0, [Symbol('tag')]: 0 });
  expect(Reflect.ownKeys(mapLeaves(tree, options, toPath))).toEqual(['own']);
});

test('any key is data', () => {
  const tree = JSON.parse('{"": {"": 0}, "__proto__": {"constructor": 0}}');
  const mapped = mapLeaves(tree, options, toPath);
  expect(JSON.stringify(mapped)).toBe(
    '{"":{"":"."},"__proto__":{"constructor":"__proto__.constructor"}}',
  );
  expect(Object.getPrototypeOf(mapped)).toBe(Object.prototype);
});

describe.each([mapLeaves, visitLeaves])('%o', (walk) => {
  test('a branch may appear twice', () => {
    const shared = { ok: 0 };
    const paths = [];
    walk({ load: shared, save: shared }, options, (_, path) => paths.push(path));
    expect(paths).toEqual(['load.ok', 'save.ok']);
  });

  test('a cycle is named where it closes', () => {
    const tree = { a: { list: [] } };
    tree.a.list.push(tree.a);
    expect(() => walk(tree, options, toPath)).toThrow(
      new TypeError('demo: "a.list.0" is circular. Remove the cycle.'),
    );
  });

  test('500 levels pass and 501 do not', () => {
    expect(() => walk(nest(500), options, toPath)).not.toThrow();
    expect(() => walk(nest(501), options, toPath)).toThrow(RangeError);
    expect(() => walk(nest(501), options, toPath)).toThrow(/^demo: "k\.k.*500 levels/);
  });
});

test.each([
  ['large', Array.from({ length: 300_000 }, () => 0), 300_000],
  ['deep', { a: nest(100), b: nest(100) }, 2],
])('in a %s tree within the limits, each leaf is handled once and in order', (_, tree, count) => {
  const paths = [];
  const mapped = mapLeaves(tree, options, (_, path) => (paths.push(path), path));
  expect([paths.length, new Set(paths).size]).toEqual([count, count]);
  expect(JSON.stringify(mapped).match(/"[^"]+"(?!:)(?=[,}\]])/g)).toEqual(
    paths.map((path) => `"${path}"`),
  );
});

test('a cycle is named where it closes, however much comes before it', () => {
  const tree = { rows: Array(100_000).fill(0) };
  tree.me = tree;
  expect(() => visitLeaves(tree, options, toPath)).toThrow('demo: "me" is circular');
});
