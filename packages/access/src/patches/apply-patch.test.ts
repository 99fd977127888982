import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { sharedPrototypes } from '../../../../config/arbitraries';
import { deepFreeze } from '../../../../config/patch-arbitraries';
import { shallowCopy } from '../base/copy';
import { setMutable } from '../write/set-mutable';
import { applyPatch } from './apply-patch';

vi.mock('../base/copy', { spy: true });

const add = (path, value) => ({ op: 'add', path, value });
const copy = (from, path) => ({ op: 'copy', from, path });
const move = (from, path) => ({ op: 'move', from, path });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });
const check = (path, value) => ({ op: 'test', path, value });
const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ k: inner }), 1);
class Money {
  cents = 1;
}
class Id {
  constructor(hex) {
    this.hex = hex;
  }
  toJSON() {
    return this.hex;
  }
}
const order = deepFreeze({ note: 'gift', lines: [{ qty: 1 }], price: new Money(), no: undefined });

test('a patch that writes nothing gives the root', () => {
  expect(applyPatch(order, [])).toBe(order);
  expect(applyPatch(order, [check('/note', 'gift'), move('/lines', '/lines')])).toBe(order);
});

test('each container is copied once', () => {
  const copiesFor = (count) => {
    vi.mocked(shallowCopy).mockClear();
    applyPatch({ o: { l: [] }, untouched: {} }, Array(count).fill(add('/o/l/0', 1)));
    return vi.mocked(shallowCopy).mock.calls.length;
  };
  expect([copiesFor(1), copiesFor(50)]).toEqual([3, 3]);
});

test('after a copy, a write to either place leaves the other alone', () => {
  const patch = [add('/a/in/x', 1), copy('/a', '/b'), add('/a/in/y', 2), add('/b/in/z', 3)];
  expect(applyPatch({ a: { in: {} } }, patch)).toEqual({
    a: { in: { x: 1, y: 2 } },
    b: { in: { x: 1, z: 3 } },
  });
  expect(applyPatch({}, [add('/n', 1), copy('', '/me')])).toEqual({ n: 1, me: { n: 1 } });
});

describe('copy', () => {
  const times = (count, operation) => Array(count).fill(operation);
  const tooMuch = /^applyPatch: operation \d+ .*what the patch copies is over the limit/;

  test('shares no plain object or array with its source, and every other value', () => {
    const root = { billing: { city: 'Oslo', lines: [{ since: new Date(1) }] } };
    const result = applyPatch(root, [copy('/billing', '/shipping')]);
    setMutable(result, 'shipping.city', 'x');
    setMutable(result, 'shipping.lines.0.more', 1);
    expect(result.billing).toBe(root.billing);
    expect(root.billing).toEqual({ city: 'Oslo', lines: [{ since: new Date(1) }] });
    expect(result.shipping.lines[0].since).toBe(root.billing.lines[0].since);
  });

  test('keeps holes, and an own __proto__ as data', () => {
    const a = Object.assign(JSON.parse('{"__proto__":{"x":1}}'), { list: Array(2) });
    const { b } = applyPatch({ a }, [copy('/a', '/b')]);
    expect(JSON.stringify(b)).toBe('{"__proto__":{"x":1},"list":[null,null]}');
    expect([Object.getPrototypeOf(b), Object.keys(b.list)]).toEqual([Object.prototype, []]);
  });

  test('throws for a string that doubles twenty times', () => {
    const apply = () => applyPatch({ l: ['x'.repeat(1000)] }, times(20, copy('/l', '/l/-')));
    expect(apply).toThrow(RangeError);
    expect(apply).toThrow(tooMuch);
  });

  test('may come to 1,000,000 characters in a small root', () => {
    const root = { text: 'x'.repeat(998), l: [] };
    expect(applyPatch(root, times(1000, copy('/text', '/l/-'))).l).toHaveLength(1000);
    expect(() => applyPatch(root, times(1003, copy('/text', '/l/-')))).toThrow(tooMuch);
  });

  const row = { text: 'x'.repeat(3000) };
  test.each([
    ['a string', 'x'.repeat(3_000_000)],
    ['rows that are one object', times(1000, row)],
    ['a leaf with toJSON', new Id('x'.repeat(3_000_000))],
  ])('takes a large value once, and not twice: %s', (_, big) => {
    expect(applyPatch({ big }, [copy('/big', '/a')]).a).toEqual(big);
    expect(() => applyPatch({ big }, [copy('/big', '/a'), copy('/big', '/b')])).toThrow(tooMuch);
  });

  test('takes a large value from a root that has a cycle or great depth elsewhere', () => {
    const root = { big: 'x'.repeat(3_000_000), deep: nest(20_000), tree: { rows: [] } };
    root.tree.rows.push({ parent: root.tree }, { parent: root.tree });
    expect(applyPatch(root, [copy('/big', '/a')]).a).toBe(root.big);
  });

  test('does not read the rest of the root for a small value', () => {
    const toJSON = vi.fn();
    const other = Object.assign(new Date(0), { toJSON });
    expect(applyPatch({ a: [1], other }, [copy('/a', '/b')]).b).toEqual([1]);
    expect(toJSON).not.toHaveBeenCalled();
  });

  const fail = () => {
    throw new Error('not loaded');
  };
  test.each([
    ['toJSON', Object.assign(new Id(1), { toJSON: fail })],
    ['getter', Object.defineProperty(new Map(), 'rows', { enumerable: true, get: fail })],
  ])('takes a leaf whose %s throws, and a large value beside it', (_, leaf) => {
    const root = { a: { leaf }, big: 'x'.repeat(3_000_000) };
    expect(applyPatch(root, [copy('/a', '/b')]).b.leaf).toBe(leaf);
    expect(applyPatch(root, [copy('/big', '/b')]).b).toBe(root.big);
  });
});

test('replace and remove take an own key that holds undefined', () => {
  expect(applyPatch({ no: undefined }, [replace('/no', 1)])).toStrictEqual({ no: 1 });
  expect(applyPatch({ no: undefined }, [remove('/no')])).toStrictEqual({});
});

test('a function is stored and not called, and "-" is a key of an object', () => {
  const value = vi.fn();
  expect(applyPatch({}, [add('/-', value)])).toEqual({ '-': value });
  expect(value).not.toHaveBeenCalled();
});

test('a copy keeps its prototype, and no constructor runs', () => {
  const construct = vi.fn();
  class Rows extends Array {
    constructor() {
      construct(super());
    }
  }
  const root = { bare: Object.create(null), far: runInNewContext('({})'), rows: new Rows() };
  const patch = [add('/bare/a', 1), add('/far/a', 1), add('/rows/-', 1), copy('/rows', '/more')];
  const result = applyPatch(root, [...patch, add('/more/0', 0)]);
  expect(Object.values(result).map(Object.getPrototypeOf)).toEqual(
    [...Object.values(root), root.rows].map(Object.getPrototypeOf),
  );
  expect([[...result.rows], [...result.more]]).toEqual([[1], [0, 1]]);
  expect(construct).toHaveBeenCalledTimes(1);
});

test.each([
  [{ a: [1, { b: 0 }], c: undefined }, { a: [1, { b: -0 }] }, true],
  [new Date(1), new Date(1), true],
  [[1], Array(1), false],
  [[1, 2], [1], false],
  [{ a: 1, b: 2 }, { a: 1 }, false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [{ 0: 1 }, [1], false],
  [new Money(), { cents: 1 }, false],
  [{ at: new Date(0) }, { at: '1970-01-01T00:00:00.000Z' }, true],
  [new Date(0), '1970-01-01', false],
  [[new Id('a')], ['a'], true],
  [new Id('a'), new Id('a'), true],
  [new Id('a'), 'b', false],
  [[undefined], [null], true],
  [{ a: undefined }, { a: null }, false],
])('testing %o for %o passes: %s', (root, value, passes) => {
  const apply = () => applyPatch(root, [check('', value)]);
  if (passes) expect(apply()).toBe(root);
  else expect(apply).toThrow('the test failed');
});

test('an error names the position and the pointer', () => {
  expect(() => applyPatch(order, [add('/a', 1), add('/lines/3/qty', 1)])).toThrow(
    new TypeError(
      'applyPatch: operation 1 at "/lines/3/qty": "/lines/3" does not exist. Make the patch from the current data.',
    ),
  );
});

test.each([
  [null, 'path is no JSON Pointer'],
  [add('note', 1), 'path is no JSON Pointer'],
  [add('/a~2', 1), 'path is no JSON Pointer'],
  [add(['note'], 1), 'path is no JSON Pointer'],
  [move(undefined, '/a'), 'from is no JSON Pointer'],
  [{ op: 'constructor', path: '' }, 'op is unknown'],
  [add('/a', undefined), 'value is missing'],
  [{ op: 'remove', path: '' }, 'cannot remove the root'],
  [remove('/nope'), '"/nope" does not exist'],
  [copy('/no', '/a'), '"/no" does not exist'],
  [check('/no', null), '"/no" does not exist'],
  [{ op: 'remove', path: '/lines/-' }, '"/lines/-" does not exist'],
  [{ op: 'replace', path: '/lines/length', value: 0 }, '"/lines/length" does not exist'],
  [add('/lines/00', 1), '"/lines/00" does not exist'],
  [add('/lines/2', 1), '"/lines/2" does not exist'],
  [add('/note/a', 1), '"/note" is no plain object or array'],
  [copy('/price/cents', '/a'), '"/price" is no plain object or array'],
  [move('/nope', '/nope'), '"/nope" does not exist'],
  [move('/lines', '/lines/0'), 'cannot move a value into itself'],
  [check('/note', 'other'), 'the test failed'],
  [add('/__proto__', {}), '"__proto__" is unsafe'],
  [add('/lines/__proto__/x', 1), '"__proto__" is unsafe'],
  [copy('/__proto__', '/a'), '"__proto__" is unsafe'],
  [add('/constructor/prototype/x', 1), '"/constructor" does not exist'],
  [copy('/toString', '/a'), '"/toString" does not exist'],
])('%j throws and changes nothing', (operation, reason) => {
  const prototypes = sharedPrototypes();
  const apply = () => applyPatch(order, [add('/lines/0/qty', 2), operation]);
  expect(apply).toThrow(TypeError);
  expect(apply).toThrow(new RegExp(`^applyPatch: operation 1\\b.*: ${reason}\\. \\w`));
  expect(sharedPrototypes()).toBe(prototypes);
});

test('for a class instance, the error advises plain data', () => {
  expect(() => applyPatch(new Money(), [replace('/cents', 2)])).toThrow(
    "the root is no plain object or array. Patch plain data, as from a document's toObject().",
  );
});

test.each([
  ['written to', [add('/o/a/x', 1)], 0],
  ['moved with its parent', [move('/o', '/p')], 1],
  ['taken apart', [move('/o/a/k', '/o/b'), remove('/o/a'), move('/o/b', '/o/c')], undefined],
])('a value that was moved too deep, and then %s', (_, more, position) => {
  const apply = () => applyPatch({ deep: nest(499), o: {} }, [move('/deep', '/o/a'), ...more]);
  if (position === undefined) expect(apply()).toEqual({ o: { c: nest(498) } });
  else expect(apply).toThrow(new RegExp(`^applyPatch: operation ${position} .* 500 levels`));
});

test('a part of a value that was moved too deep cannot leave it unchecked', () => {
  const patch = [move('/deep', '/o/in/a'), move('/o/in/a/k', '/o/in/b/k'), remove('/o/in/a')];
  expect(() => applyPatch({ deep: nest(499), o: { in: { b: {} } } }, patch)).toThrow('500 levels');
});

test('no operation makes a tree of more than 500 levels', () => {
  const root = { deep: nest(499), o: {} };
  expect(applyPatch(root, [move('/deep', '/moved')]).moved).toBe(root.deep);
  const tooDeep = [add('/a', nest(500)), copy('/deep', '/o/a'), move('/deep', '/o/a')];
  for (const operation of [...tooDeep, add('/k'.repeat(501), 1)])
    expect(() => applyPatch(root, [operation])).toThrow(/^applyPatch: operation 0 .* 500 levels/);
});

describe('allow', () => {
  const allow = ['note', 'lines.*.qty'];

  test('takes a path at or below a pattern', () => {
    const patch = [
      copy('/lines/0/qty', '/note'),
      add('/lines/0/qty', {}),
      add('/lines/0/qty/a', 2),
    ];
    expect(applyPatch(order, patch, { allow })).toMatchObject({
      note: 1,
      lines: [{ qty: { a: 2 } }],
    });
    expect(applyPatch([], [add('/-', 1)], { allow: ['*'] })).toEqual([1]);
  });

  test.each([
    [add('', {}), ''],
    [add('/notes', 1), '/notes'],
    [add('/lines/0', { qty: 1 }), '/lines/0'],
    [copy('/price', '/note'), '/price'],
    [move('/price', '/note'), '/price'],
    [move('/note', '/price'), '/price'],
    [check('/price', 1), '/price'],
    [check('/missing', 1), '/missing'],
  ])('throws for %j', (operation, pointer) => {
    expect(() => applyPatch(order, [operation], { allow })).toThrow(`"${pointer}" is not allowed`);
  });

  const users = deepFreeze({ users: [{ pin: 0 }, { pin: 1 }, { pin: 2 }], old: { pin: 3 } });

  test.each([
    [['users.0'], remove('/users/0')],
    [['users.0', 'users.*.pin'], remove('/users/0')],
    [['users.2'], add('/users/2', {})],
    [['users.0', 'old'], copy('/old', '/users/0')],
    [['users.0', 'old'], move('/old', '/users/0')],
    [['users.0', 'old'], move('/users/0', '/old')],
    [['users.0', 'users.2'], move('/users/0', '/users/2')],
    [['users.0', 'users.-'], move('/users/0', '/users/-')],
    [['*.0', 'others.*'], remove('/users/0')],
  ])('with %j, %j would shift another item', (allow, operation) => {
    expect(() => applyPatch(users, [operation], { allow })).toThrow('an item that is not allowed');
  });

  test.each([
    [['users'], remove('/users/0'), [1, 2]],
    [['*.*'], remove('/users/0'), [1, 2]],
    [['users.2'], remove('/users/2'), [0, 1]],
    [['users.1', ['users', 2]], remove('/users/1'), [0, 2]],
    [['users.3'], add('/users/3', { pin: 9 }), [0, 1, 2, 9]],
    [['users.-'], add('/users/-', { pin: 9 }), [0, 1, 2, 9]],
    [['users.0'], replace('/users/0', { pin: 9 }), [9, 1, 2]],
    [['users.0', 'users.1'], move('/users/0', '/users/1'), [1, 0, 2]],
  ])('with %j, %j shifts only what is allowed', (allow, operation, pins) => {
    expect(applyPatch(users, [operation], { allow }).users.map(({ pin }) => pin)).toEqual(pins);
  });

  test('a key of an object shifts nothing, even if it is a number', () => {
    expect(applyPatch({ 0: 1, 1: 2 }, [remove('/0')], { allow: ['0'] })).toEqual({ 1: 2 });
  });

  test('a pointer among the patterns is named as the mistake, and is a key like any other', () => {
    expect(() => applyPatch(order, [add('/note', 1)], { allow: ['/note'] })).toThrow(
      'A pattern in allow is a path such as "lines.0", and not a pointer.',
    );
    expect(applyPatch({}, [add('/~1home', 1)], { allow: ['/home'] })).toEqual({ '/home': 1 });
  });

  test('allows everything if it is undefined', () => {
    expect(applyPatch(order, [add('', 1)], { allow: undefined })).toBe(1);
  });

  test('allows nothing if it is empty', () => {
    expect(() => applyPatch(order, [add('/note', 1)], { allow: [] })).toThrow('is not allowed');
  });
});

test.each([
  [[add('/a', 1)], 'pass the operations in an array'],
  [['[]'], 'pass the operations in an array'],
  [[[], ['note']], 'pass the options in a plain object'],
  [[[], 'note'], 'pass the options in a plain object'],
  [[[], { allowed: [] }], '"allowed" is not an option'],
  [[[], { allow: 'note' }], 'allow must be an array'],
  [[[], { allow: null }], 'allow must be an array'],
  [[[], { allow: [1] }], 'a path must be a string'],
])('throws for the arguments %j', (args, message) => {
  expect(() => applyPatch({}, ...args)).toThrow(`applyPatch: ${message}`);
});

test('reduce can call it', () => {
  expect([[add('/a', 1)], [add('/b', 2)]].reduce(applyPatch, {})).toEqual({ a: 1, b: 2 });
});
