import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { sharedPrototypes } from '../../../../config/arbitraries';
import { deepFreeze } from '../../../../config/patch-arbitraries';
import { startCopy } from '../write/copy';
import { applyPatch } from './apply-patch';

vi.mock('../write/copy', { spy: true });

const add = (path, value) => ({ op: 'add', path, value });
const copy = (from, path) => ({ op: 'copy', from, path });
const move = (from, path) => ({ op: 'move', from, path });
const check = (path, value) => ({ op: 'test', path, value });
const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ k: inner }), 1);
class Money {
  cents = 1;
}
const order = deepFreeze({ note: 'gift', lines: [{ qty: 1 }], price: new Money(), no: undefined });

test('a patch that writes nothing gives the root', () => {
  expect(applyPatch(order, [])).toBe(order);
  expect(applyPatch(order, [check('/note', 'gift'), move('/lines', '/lines')])).toBe(order);
});

test('each container is copied once', () => {
  const copiesFor = (count) => {
    vi.mocked(startCopy).mockClear();
    applyPatch({ o: { l: [] }, untouched: {} }, Array(count).fill(add('/o/l/0', 1)));
    return vi.mocked(startCopy).mock.calls.length;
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
  [{ op: 'remove', path: '/no' }, '"/no" does not exist'],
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
