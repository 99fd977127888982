import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { getAll, matchPaths, omit, pick, setAll } from '../index';

class Basket {
  items = [{ price: 1 }];
  get first() {
    return this.items[0];
  }
}
const sparse = (length, items) => Object.assign(Array(length), items);

describe('matchPaths and getAll', () => {
  const marks = { '*': 1, a: 2 };

  test.each([
    [
      { rows: [{ n: 1 }, {}, { n: undefined }] },
      'rows.*.n',
      { 'rows[0].n': 1, 'rows[2].n': undefined },
    ],
    [{ rows: [[1], [2, 3]] }, 'rows[*][*]', { 'rows[0][0]': 1, 'rows[1][0]': 2, 'rows[1][1]': 3 }],
    [{ z: 1, a: 2 }, '*', { z: 1, a: 2 }],
    [marks, '*', { '\\*': 1, a: 2 }],
    [marks, '\\*', { '\\*': 1 }],
    [marks, '["*"]', { '\\*': 1 }],
    [marks, "['*']", { '\\*': 1 }],
    [marks, '[\\*]', { '\\*': 1 }],
    [marks, ['*'], { '\\*': 1 }],
    [{ '*': marks }, '\\*.*', { '\\*.\\*': 1, '\\*.a': 2 }],
    [{ '\\': marks }, '\\\\.*', { '\\\\.\\*': 1, '\\\\.a': 2 }],
    [{ 'a*': 1, ab: 2 }, 'a*', { 'a*': 1 }],
    [{ '': [1] }, '*.*', { '[""][0]': 1 }],
    [{ rows: [1], byId: { 0: 2 } }, '*[0]', { 'rows[0]': 1, 'byId.0': 2 }],
    [sparse(3, { 1: 'x' }), '*', { '[1]': 'x' }],
    [runInNewContext('({ a: [1] })'), '*.*', { 'a[0]': 1 }],
    [new Basket(), 'first.*', { 'first.price': 1 }],
    [{ basket: new Basket(), text: 'ab', map: new Map([[1, 2]]), none: null }, '*.*', {}],
    [{ a: {} }, '*.toString', {}],
    [undefined, '*', {}],
  ])('in %o at %j', (root, pattern, found) => {
    expect(matchPaths(root, pattern)).toEqual(Object.keys(found));
    expect(getAll(root, pattern)).toStrictEqual(Object.values(found));
  });

  test('a cycle is no error, since a pattern has an end', () => {
    const parent = { name: 'top', children: [] };
    parent.children.push({ parent });
    expect(getAll(parent, 'children.*.parent.children.*.parent.name')).toEqual(['top']);
  });

  test('the root can be read, and has no path', () => {
    expect(getAll(5, [])).toEqual([5]);
    expect(() => matchPaths({}, [])).toThrow(/^matchPaths: cannot name the root/);
  });
});

describe('setAll', () => {
  test.each([
    [
      { rows: [{}, { a: { b: 1 } }, null] },
      'rows.*.a.c',
      { rows: [{ a: { c: 7 } }, { a: { b: 1, c: 7 } }, { a: { c: 7 } }] },
    ],
    [{ a: {}, b: { list: [1] } }, '*.list.*', { a: {}, b: { list: [7] } }],
    [{ a: {} }, '*.list[0]', { a: { list: [7] } }],
    [{ '*': 1, a: 2 }, ['*'], { '*': 7, a: 2 }],
    [{}, 'a.b', { a: { b: 7 } }],
  ])('in %j at %j', (root, pattern, expected) => {
    expect(setAll(root, pattern, 7)).toStrictEqual(expected);
  });

  test('returns the same object when nothing matches or changes', () => {
    const root = { rows: [{ n: 1 }], at: new Date(0) };
    expect(setAll(root, 'none.*', 1)).toBe(root);
    expect(setAll(root, 'at.*', 1)).toBe(root);
    expect(setAll(root, 'rows.*.n', 1)).toBe(root);
  });

  test('an updater gets each old value, and an unchanged row is shared', () => {
    const rows = [{ n: 0 }, { n: 2 }];
    const doubled = setAll(rows, '*.n', (n) => n * 2);
    expect(doubled).toEqual([{ n: 0 }, { n: 4 }]);
    expect(doubled[0]).toBe(rows[0]);
  });

  test('copies each container once, and keeps its class', () => {
    let copies = 0;
    const rows = new Proxy([1, 2, 3], {
      get: (target, key) => (key === 'slice' ? () => (copies++, [...target]) : target[key]),
    });
    expect(setAll({ rows }, 'rows.*', 0)).toEqual({ rows: [0, 0, 0] });
    expect(copies).toBe(1);
    expect(setAll(new Basket(), 'items.*.price', 2)).toBeInstanceOf(Basket);
  });

  test.each(['text', 5, false, ['item'], new Date(0), () => 1])(
    'a wildcard passes over %o, which cannot have the key',
    (other) => {
      expect(setAll({ other, user: { pw: 'x' } }, '*.pw', '#')).toEqual({
        other,
        user: { pw: '#' },
      });
      const rows = [{ user: other }, { user: null }];
      expect(setAll(rows, '*.user.pw', '#')).toEqual([{ user: other }, { user: { pw: '#' } }]);
    },
  );

  test('names the match that cannot be written', () => {
    expect(() => setAll({ rows: [{}, new Error('x')] }, 'rows.*.message', '#')).toThrow(
      new TypeError(
        'setAll: cannot write "rows.1.message": "rows.1" is of type Error. Use its own properties or methods.',
      ),
    );
  });

  test('with no wildcard, it throws where set does', () => {
    expect(() => setAll({ msg: 'hi' }, 'msg.pw', '#')).toThrow('"msg" is of type String');
  });
});

describe('pick', () => {
  const date = new Date(0);

  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', 'd'], { a: { b: 1 }, d: 3 }],
    [{ l: [1, 2, 3] }, ['l.1'], { l: sparse(2, { 1: 2 }) }],
    [
      {
        l: [
          { a: 1, b: 2, c: 3 },
          { a: 4, b: 5 },
        ],
      },
      ['l.*.a', 'l[0].b'],
      { l: [{ a: 1, b: 2 }, { a: 4 }] },
    ],
    [
      { a: {}, l: [], none: null, n: 1, gone: undefined, date },
      ['*.x'],
      { a: {}, l: [], none: null },
    ],
    [{ a: undefined }, ['a', 'missing'], { a: undefined }],
    [{ '*': 1, a: 2 }, [['*']], { '*': 1 }],
    [new Basket(), ['first.price'], { first: { price: 1 } }],
    [{ m: new Map([[1, 2]]), l: [1, 2] }, ['m.size', 'l.length'], { m: { size: 1 }, l: Array(2) }],
    [{ a: 1 }, [], {}],
    [{ a: 1 }, [[]], { a: 1 }],
  ])('from %o takes %j', (root, patterns, expected) => {
    expect(pick(root, patterns)).toStrictEqual(expected);
  });

  test('top-level keys give the same result once the cache knows them', () => {
    class Account {
      open = undefined;
      get balance() {
        return 5;
      }
      close() {}
    }
    const cases = [
      [new Account(), ['open', 'balance', 'close', 'absent'], { open: undefined, balance: 5 }],
      [['a', 'b'], ['0', '7'], ['a']],
      [{ x: 1, 'x.y': 2 }, ['x.y'], {}],
      [{ x: 1, y: 2 }, ['x', '*'], { x: 1, y: 2 }],
      [new Date(), ['absent'], undefined],
      [JSON.parse('{"__proto__": 1}'), ['__proto__'], JSON.parse('{"__proto__": 1}')],
    ];
    for (const [root, patterns, expected] of [...cases, ...cases]) {
      expect(pick(root, patterns)).toEqual(expected);
      expect(Object.keys(pick(root, patterns) ?? {})).toEqual(Object.keys(expected ?? {}));
    }
  });

  test('a picked branch is shared, whatever else is picked below it', () => {
    const root = { a: Object.freeze({ b: 1, c: 2 }) };
    expect(pick(root, ['a', 'a.b']).a).toBe(root.a);
    expect(pick(root, ['a.b', 'a']).a).toBe(root.a);
  });

  test('nothing is added to a picked object, even one that a getter makes afresh', () => {
    const root = {
      get a() {
        return Object.freeze({ b: Object.freeze({ c: 1 }), d: 2 });
      },
    };
    expect(pick(root, ['a', 'a.b.c', '*.d'])).toEqual({ a: { b: { c: 1 }, d: 2 } });
  });

  test('a key that every object inherits is picked like any other', () => {
    const root = { constructor: { a: 1, b: 2, c: 3 } };
    expect(pick(root, ['constructor.a', 'constructor.b'])).toEqual({ constructor: { a: 1, b: 2 } });
    expect(Object.a).toBeUndefined();
  });

  test('an own __proto__ is data', () => {
    const picked = pick(JSON.parse('{"__proto__": {"a": 1, "b": 2}}'), ['*.a']);
    expect(JSON.stringify(picked)).toBe('{"__proto__":{"a":1}}');
    expect(picked.a).toBeUndefined();
  });
});

describe('omit', () => {
  test.each([
    [{ a: { b: 1, c: 2 }, d: 3 }, ['a.b', 'd'], { a: { c: 2 } }],
    [{ l: [1, 2, 3] }, ['l.0', 'l.1'], { l: [3] }],
    [{ l: [1, 2, 3] }, ['l[1]', 'l.1', ['l', 1]], { l: [1, 3] }],
    [{ l: [0, { a: 1, b: 2 }] }, ['l.0', 'l.1.a'], { l: [{ b: 2 }] }],
    [[...Array(12).keys()], ['10', '2', '0'], [1, 3, 4, 5, 6, 7, 8, 9, 11]],
    [sparse(3, { 0: 'a', 2: 'c' }), ['0'], sparse(2, { 1: 'c' })],
    [{ l: [1, 2], o: { a: 1 } }, ['*.*'], { l: [], o: {} }],
    [{ a: { b: 1 } }, ['a.b', 'a'], {}],
    [{ '*': 1, a: 2 }, ['\\*'], { a: 2 }],
  ])('from %o removes %j', (root, patterns, expected) => {
    expect(omit(root, patterns)).toStrictEqual(expected);
  });

  test('shares the rest, and returns the same object when nothing matches', () => {
    const root = { a: { b: 1 }, c: { d: NaN } };
    expect(omit(root, ['a.b']).c).toBe(root.c);
    expect(omit(root, ['none', 'a.b.c', '*.none', 'c.d.e', 'toString'])).toBe(root);
  });

  test('a copy keeps its class', () => {
    expect(omit(new Basket(), ['items.*.price']).first).toEqual({});
  });

  test('a wildcard takes an own __proto__ for data', () => {
    const parsed = JSON.parse('{"__proto__": {"pw": 1, "id": 2}, "user": {"pw": 3}}');
    expect(JSON.stringify(omit(parsed, ['*.pw']))).toBe('{"__proto__":{"id":2},"user":{}}');
    expect(Reflect.ownKeys(omit(parsed, ['*']))).toEqual([]);
  });

  test('a named key gets the wildcard patterns too, and gives its own to no other key', () => {
    const row = { a: 1, b: 2, c: 3 };
    expect(omit([row, row], ['0.b', '*.a', '0.c'])).toEqual([{}, { b: 2, c: 3 }]);
  });

  test('throws where unset does', () => {
    expect(() => omit({ l: [] }, ['l.length'])).toThrow(/^omit: cannot write "l.length"/);
    expect(() => omit({}, [[]])).toThrow(/^omit: cannot remove the root/);
  });
});

describe.each([pick, omit])('%o', (select) => {
  test('throws for what is no list of patterns', () => {
    expect(() => select({}, 'a.b')).toThrow(
      new TypeError(`${select.name}: pass the patterns in an array.`),
    );
    for (const patterns of [[null], Array(1), [['a', null]]]) {
      expect(() => select({}, patterns)).toThrow(`${select.name}: a path must be a string`);
    }
  });
});
