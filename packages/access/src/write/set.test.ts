import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { set, setImmutable, setMutable } from '../index';

class Point {
  x = 0;
  norm() {
    return Math.abs(this.x);
  }
}
class Thermostat {
  state = { degrees: 0 };
  get degrees() {
    return this.state.degrees;
  }
  set degrees(value) {
    this.state.degrees = value;
  }
  get current() {
    return this.state;
  }
}

describe.each([set, setMutable])('%o', (write) => {
  test.each([
    [{}, 'byId.42.ok', { byId: { 42: { ok: 7 } } }],
    [{}, 'list[0].ok', { list: [{ ok: 7 }] }],
    [{}, ['list', 0], { list: [7] }],
    [{}, ['byId', '0'], { byId: { 0: 7 } }],
    [{}, ['byId', -1], { byId: { '-1': 7 } }],
    [{ pet: null }, 'pet.age', { pet: { age: 7 } }],
    [{ list: [1, 2] }, 'list.0', { list: [7, 2] }],
    [{ list: [1] }, 'list[1]', { list: [1, 7] }],
    [{ byId: {} }, 'byId[3]', { byId: { 3: 7 } }],
    [{}, 'a\\.b', { 'a.b': 7 }],
    [{}, 'car.constructor', { car: { constructor: 7 } }],
    [{}, 'constructor.prototype.x', { constructor: { prototype: { x: 7 } } }],
  ])('in %j at %j', (root, path, expected) => {
    expect(JSON.stringify(write(root, path, 7))).toBe(JSON.stringify(expected));
  });

  test.each([
    [{ n: 0 }, 'n.k', TypeError, '"n.k": "n" is of type Number. Put an object there first'],
    [{ s: '' }, 's[0]', TypeError, '"s.0": "s" is of type String. Put an array there first'],
    [
      { m: new Map() },
      'm.k',
      TypeError,
      '"m.k": "m" is of type Map. Use its own properties or methods',
    ],
    [
      { d: new Date(0) },
      'd.k',
      TypeError,
      '"d.k": "d" is of type Date. Use its own properties or methods',
    ],
    [
      { f: Point },
      'f.prototype.k',
      TypeError,
      '"f.prototype.k": "f" is of type Function. Use its own properties or methods',
    ],
    [
      { b: new Uint8Array(1) },
      'b[0]',
      TypeError,
      '"b.0": "b" is of type Uint8Array. Use its own properties or methods',
    ],
    [
      { e: new Error('x') },
      'e.code',
      TypeError,
      '"e.code": "e" is of type Error. Use its own properties or methods',
    ],
    [5, 'k', TypeError, '"k": the root is of type Number. Put an object there first'],
    [{ list: [] }, 'list.length', TypeError, '"list.length": "list" is an array. Use an index'],
    [{ list: [] }, 'list[-1]', TypeError, '"list.-1": "list" is an array. Use an index'],
    [{ list: [] }, 'list.01', TypeError, '"list.01": "list" is an array. Use an index'],
    [{}, '__proto__.flag', TypeError, '"__proto__.flag": "__proto__" is unsafe. Use another key'],
    [{}, 'a.b["__proto__"]', TypeError, '"a.b.__proto__": "__proto__" is unsafe. Use another key'],
    [
      { list: [] },
      'list.4000000000',
      RangeError,
      `"list.4000000000": 4000000000 is over 10000 past the array's end. Use an object`,
    ],
    [
      {},
      'a.list[10001]',
      RangeError,
      `"a.list.10001": 10001 is over 10000 past the array's end. Use an object`,
    ],
  ])('throws for %o at %j', (root, path, Kind, message) => {
    const before = JSON.stringify(root);
    expect(() => write(root, path, 7)).toThrow(new Kind(`${write.name}: cannot write ${message}.`));
    expect(JSON.stringify(root)).toBe(before);
  });

  test('names the real path, and asks for the parent that the key needs', () => {
    expect(() => write({ 'a.b': 1 }, ['a.b', 'c'], 7)).toThrow(
      'cannot write "a\\.b.c": "a\\.b" is',
    );
    expect(() => write({ l: 'text' }, 'l[0].n', 7)).toThrow('Put an array there first');
    expect(() => write({ l: 'text' }, 'l.n[0]', 7)).toThrow('Put an object there first');
  });

  test('a path that is too deep gets a short message', () => {
    expect(() => write({}, Array(501).fill('level'), 7)).toThrow(/^.{0,150}500 levels.{0,20}$/);
  });

  test('throws for a key wrapped in an array', () => {
    expect(() => write({}, [['__proto__'], 'flag'], 1)).toThrow(TypeError);
    expect({}.flag).toBeUndefined();
  });

  test('writes 10,000 past the end of an array', () => {
    expect(write([1], [10_001], 7)).toHaveLength(10_002);
  });

  test('a function is an updater, and may return a function to store', () => {
    const stored = () => 1;
    expect(write({ n: 1 }, 'n', (n) => n + 1)).toEqual({ n: 2 });
    expect(write({}, 'a.b', (old) => [old])).toEqual({ a: { b: [undefined] } });
    expect(write({}, 'run', () => stored).run).toBe(stored);
  });

  test('an updater that throws changes nothing', () => {
    const root = {};
    expect(() =>
      write(root, 'a.b', () => {
        throw new Error('no');
      }),
    ).toThrow('no');
    expect(root).toStrictEqual({});
  });

  test('undefined is a value', () => {
    expect(write({}, 'a', undefined)).toStrictEqual({ a: undefined });
  });

  test.each([
    ['an instance', () => new Point()],
    ['no prototype', () => Object.create(null)],
    ['another realm', () => runInNewContext('({})')],
    ['a wide instance', () => Object.assign(new Point(), Array(500).fill(1))],
  ])('keeps the prototype and the keys of %s', (_, make) => {
    const p = make();
    const expected = { ...p, x: 7 };
    const result = write({ p }, 'p.x', 7).p;
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(p));
    expect({ ...result }).toStrictEqual(expected);
  });
});

describe('set', () => {
  test('is also setImmutable', () => {
    expect(setImmutable).toBe(set);
  });

  test('returns the same object when nothing changes, by Object.is', () => {
    const root = { a: { b: 1, nan: NaN, zero: 0, blank: undefined } };
    for (const key of Object.keys(root.a)) expect(set(root, ['a', key], root.a[key])).toBe(root);
    expect(set(root, 'a.zero', -0)).not.toBe(root);
  });

  test('replaces or creates the root', () => {
    expect(set({ a: 1 }, [], 5)).toBe(5);
    expect(set(undefined, '[0].a', 5)).toEqual([{ a: 5 }]);
  });

  test.each([3, 500])('a copy of %i keys keeps symbols and an own __proto__, in order', (width) => {
    const entries = [
      ['__proto__', { a: 1 }],
      ...Array.from({ length: width }, (_, i) => [`k${i}`, i]),
    ];
    for (const root of [
      Object.fromEntries(entries),
      Object.fromEntries([...entries, [Symbol('s'), 1]]),
    ]) {
      const copy = set(root, 'k0', 'new');
      expect(Reflect.ownKeys(copy)).toEqual(Reflect.ownKeys(root));
      expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
    }
  });

  test('runs no setter, which could change the input', () => {
    const thermostat = new Thermostat();
    expect(set(thermostat, 'degrees', 20).degrees).toBe(20);
    expect(thermostat.degrees).toBe(0);
  });
});

describe('setMutable', () => {
  test('changes the object in place and returns it', () => {
    const inner = { b: 1 };
    const root = { inner };
    expect(setMutable(root, 'inner.b', 2)).toBe(root);
    expect(inner.b).toBe(2);
  });

  test('runs setters and goes through getters', () => {
    expect(setMutable(new Thermostat(), 'degrees', 20).state.degrees).toBe(20);
    expect(setMutable(new Thermostat(), 'current.degrees', 20).state.degrees).toBe(20);
  });

  test.each([
    [Object.freeze({ a: 1 }), 'a', '"a": "a" is frozen or read-only'],
    [{ a: Object.freeze({}) }, 'a.b.c', '"a.b.c": "a.b" is frozen or read-only'],
    [new Thermostat(), 'current', '"current": "current" is frozen or read-only'],
    [Object.create({ shared: {} }), 'shared.x', '"shared.x": "shared" belongs to a prototype'],
    [{ p: Point.prototype }, 'p.x', '"p.x": "p" is a prototype'],
  ])('throws for %o at %j', (root, path, message) => {
    expect(() => setMutable(root, path, 1)).toThrow(
      new TypeError(`setMutable: cannot write ${message}. Use set.`),
    );
  });

  test("a setter's own error comes through", () => {
    const error = new RangeError('too warm');
    const root = {
      set degrees(_) {
        throw error;
      },
    };
    expect(() => setMutable(root, 'degrees', 99)).toThrow(error);
  });

  test('cannot replace or create the root', () => {
    expect(() => setMutable({}, [], 1)).toThrow(/^setMutable: cannot replace the root/);
    expect(() => setMutable(null, 'a', 1)).toThrow(/the root is of type Null/);
  });
});
