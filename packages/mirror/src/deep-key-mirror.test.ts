import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { awkwardKey, labelConfig, treeOf } from '../../../config/arbitraries';
import byDefault, { deepKeyMirror, DefaultConfig } from './index';

const original = createRequire(import.meta.url)('deep-key-mirror');

test('agrees with deep-key-mirror 0.2.3, key order included', () => {
  // The original throws on this key.
  const key = awkwardKey.filter((name) => name !== 'hasOwnProperty');
  const leaf = fc.oneof(
    fc.constantFrom(null, undefined, 0, 1.5, true, false, new Date(0), () => 1),
    key,
    fc.array(fc.oneof(key, fc.integer()), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(
      fc.oneof(leaf, treeOf(key, leaf), treeOf(key, leaf, 5)),
      labelConfig,
      (value, config) => {
        const [ours, theirs] = [deepKeyMirror(value, config), original.default(value, config)];
        expect(ours).toEqual(theirs);
        expect(JSON.stringify(ours)).toBe(JSON.stringify(theirs));
      },
    ),
    { numRuns: 3000 },
  );
});

test('is the default export too, with the defaults of the original', () => {
  expect(byDefault).toBe(deepKeyMirror);
  expect(DefaultConfig).toEqual({ ...original.DefaultConfig, freeze: false, unique: false });
});

describe('values', () => {
  const shop = { open: null, cart: { add: undefined, drop: 'remove', pay: ['card', 2] } };

  test.each([
    [undefined, 'open', 'cart.add', 'cart.remove', 'cart.pay.card', 'cart.pay.2'],
    [{ prependKeyPath: false }, 'open', 'cart.add', 'remove', 'cart.pay.card', 'cart.pay.2'],
    [{ keyJoinString: '' }, 'open', 'cartadd', 'cartremove', 'cartpaycard', 'cartpay2'],
    [
      { makeUpperCase: true, keyJoinString: 'x' },
      'OPEN',
      'CARTxADD',
      'CARTxREMOVE',
      'CARTxPAYxCARD',
      'CARTxPAYx2',
    ],
    [
      { prefix: 's', makeUpperCase: true, prependKeyPath: false },
      'S.OPEN',
      'S.CART.ADD',
      'remove',
      'S.CART.PAY.CARD',
      'S.CART.PAY.2',
    ],
  ])('with %j', (config, open, add, drop, card, two) => {
    expect(deepKeyMirror(shop, config)).toEqual({
      open,
      cart: { add, drop, pay: { card, 2: two } },
    });
  });

  test('an undefined option, an empty prefix and a null config change nothing', () => {
    const blank = {
      prependKeyPath: undefined,
      keyJoinString: undefined,
      makeUpperCase: undefined,
      prefix: undefined,
    };
    for (const config of [blank, { prefix: '' }, null]) {
      expect(deepKeyMirror(shop, config)).toEqual(deepKeyMirror(shop));
    }
  });

  test.each([[7], [false], [() => 1], [new Date(0)], [{}], [10n], [Symbol('s')]])(
    '%o is itself',
    (value) => {
      expect(deepKeyMirror(value)).toBe(value);
      expect(deepKeyMirror({ value }).value).toBe(value);
    },
  );

  test('at the root, null is itself and a string follows the prefix', () => {
    expect([null, undefined, 'go'].map((root) => deepKeyMirror(root, { prefix: 'p' }))).toEqual([
      null,
      undefined,
      'p.go',
    ]);
  });

  test('any other array stays an array, with indexed paths', () => {
    expect(
      deepKeyMirror({ rows: [{ id: null, as: 'name' }, null, 'text', 4, ['x'], [null]] }),
    ).toEqual({
      rows: [
        { id: 'rows[0].id', as: 'rows[0].name' },
        'rows[1]',
        'rows[2]',
        4,
        { x: 'rows[4].x' },
        ['rows[5][0]'],
      ],
    });
    expect(deepKeyMirror([null, 'a'], { prependKeyPath: false })).toEqual(['[0]', '[1]']);
  });

  test('keys are labels, so they are not escaped', () => {
    expect(deepKeyMirror({ 'a.b': { 'c[': null } })).toEqual({ 'a.b': { 'c[': 'a.b.c[' } });
  });

  test('throws for a separator or a prefix that is no string', () => {
    const error = new TypeError('deepKeyMirror: keyJoinString and prefix must be strings.');
    expect(() => deepKeyMirror(shop, { keyJoinString: null })).toThrow(error);
    expect(() => deepKeyMirror(shop, { prefix: 1 })).toThrow(error);
  });
});

describe('input from anywhere', () => {
  test.each([
    ['no prototype', Object.assign(Object.create(null), { a: { b: null }, list: ['x'] })],
    ['another realm', runInNewContext('({ a: { b: null }, list: ["x"] })')],
    ['a proxy', new Proxy({ a: { b: null }, list: new Proxy(['x'], {}) }, {})],
    ['frozen', Object.freeze({ a: Object.freeze({ b: null }), list: Object.freeze(['x']) })],
  ])('%s', (_, tree) => {
    expect(deepKeyMirror({ tree })).toStrictEqual({
      tree: { a: { b: 'tree.a.b' }, list: { x: 'tree.list.x' } },
    });
    expect(tree.a.b).toBeNull();
  });

  test('any key is data', () => {
    const tree = JSON.parse('{"__proto__": {"hasOwnProperty": null}, "names": ["__proto__"]}');
    expect(JSON.stringify(deepKeyMirror(tree))).toBe(
      '{"__proto__":{"hasOwnProperty":"__proto__.hasOwnProperty"},"names":{"__proto__":"names.__proto__"}}',
    );
  });

  test('a shared branch is no cycle', () => {
    const step = { ok: null };
    expect(deepKeyMirror({ load: step, save: step })).toEqual({
      load: { ok: 'load.ok' },
      save: { ok: 'save.ok' },
    });
  });

  test('a cycle is named by its keys, however labels are formatted', () => {
    const tree = { a: {} };
    tree.a.me = tree;
    expect(() => deepKeyMirror(tree, { makeUpperCase: true, keyJoinString: '_' })).toThrow(
      new TypeError('deepKeyMirror: "a.me" is circular. Remove the cycle.'),
    );
  });
});

test('freeze freezes all of the result and none of the input', () => {
  const tree = { a: { list: ['x'], rows: [{ id: null }], none: {}, when: new Date(0), run() {} } };
  const result = deepKeyMirror(tree, { freeze: true });
  const branchesOf = (root) => [
    root,
    root.a,
    root.a.list,
    root.a.rows,
    root.a.rows[0],
    root.a.none,
  ];
  expect(result).toEqual(deepKeyMirror(tree));
  expect(branchesOf(result).filter((branch) => !Object.isFrozen(branch))).toEqual([]);
  expect([...branchesOf(tree), tree.a.when, tree.a.run].filter(Object.isFrozen)).toEqual([]);
  expect(Object.isFrozen(deepKeyMirror(tree))).toBe(false);
});

describe('unique', () => {
  test.each([
    [{ a_b: null, a: { b: null } }, { keyJoinString: '_' }, '"a_b" and "a.b" both give "a_b"'],
    [{ 'a.b': null, a: ['b'] }, {}, '"a\\.b" and "a.b" both give "a.b"'],
    [{ go: null, GO: null }, { makeUpperCase: true }, '"go" and "GO" both give "GO"'],
    [{ a: 'x', b: { c: 'x' } }, { prependKeyPath: false }, '"a" and "b.c" both give "x"'],
  ])('names both leaves of %j', (tree, config, clash) => {
    expect(() => deepKeyMirror(tree, config)).not.toThrow();
    expect(() => deepKeyMirror(tree, { ...config, unique: true })).toThrow(
      new TypeError(`deepKeyMirror: ${clash}. Rename one.`),
    );
  });

  test('looks at strings only', () => {
    expect(deepKeyMirror({ a: 1, b: 1, c: null }, { unique: true })).toEqual({
      a: 1,
      b: 1,
      c: 'c',
    });
  });
});

test('under ignoreValues, every leaf becomes its own path, and an array stays an array', () => {
  const sample = {
    user: { name: 'Ann', age: 7, born: new Date(0), photo: new Uint8Array(2), greet() {} },
    tags: ['a', 1],
    rows: [{ id: 1 }],
    none: [{}, []],
  };
  expect(deepKeyMirror(sample, { ignoreValues: true })).toStrictEqual({
    user: {
      name: 'user.name',
      age: 'user.age',
      born: 'user.born',
      photo: 'user.photo',
      greet: 'user.greet',
    },
    tags: ['tags[0]', 'tags[1]'],
    rows: [{ id: 'rows[0].id' }],
    none: [{}, []],
  });
});

test('ignoreValues works with the other options', () => {
  const config = {
    ignoreValues: true,
    prefix: 'app',
    keyJoinString: '_',
    makeUpperCase: true,
    freeze: true,
    unique: true,
  };
  const mirrored = deepKeyMirror({ user: { tags: ['a'] } }, config);
  expect(mirrored).toEqual({ user: { tags: ['APP_USER_TAGS[0]'] } });
  expect(Object.isFrozen(mirrored.user.tags)).toBe(true);
  expect(() => deepKeyMirror({ a_b: 1, a: { b: 2 } }, config)).toThrow('both give "APP_A_B"');
});
