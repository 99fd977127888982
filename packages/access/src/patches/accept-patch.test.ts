import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepFreeze } from '../../../../config/patch-arbitraries';
import { acceptPatch } from './accept-patch';

const order = deepFreeze({ version: 3, note: 'SECRET', lines: [{ id: 7, qty: 1, SECRET: 1 }] });
const options = { allow: ['note', 'lines.*.qty', 'more'], allowTests: ['version', 'lines.*.id'] };
const add = (path, value) => ({ op: 'add', path, value });
const check = (path, value) => ({ op: 'test', path, value });
const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ({ k: inner }), 1);
const cycle = [];
cycle.push(cycle);

test('gives the patched value, and a test may read what either list has', () => {
  const body = [
    check('/version', 3),
    check('/lines/0/id', 7),
    check('/note', 'SECRET'),
    add('/note', ''),
  ];
  expect(acceptPatch(order, body, options)).toEqual({ ok: true, value: { ...order, note: '' } });
});

test.each([
  [null, 400, 'path is no JSON Pointer'],
  [{ op: 'merge', path: '/version' }, 400, 'op is unknown'],
  [add('/version'), 400, 'value is missing'],
  [{ op: 'remove', path: '' }, 400, 'cannot remove the root'],
  [{ op: 'move', from: '/note', path: '/note/a' }, 400, 'into itself'],
  [add('/more/__proto__', 1), 400, 'is unsafe'],
  [add('/version', 4), 403, 'is not allowed'],
  [{ op: 'copy', from: '/version', path: '/note' }, 403, 'is not allowed'],
  [check('/lines/0', {}), 403, 'is not allowed'],
  [check('/note', 'guess'), 409, 'the test failed'],
  [add('/lines/1/qty', 1), 409, 'does not exist'],
  [add('/note/a', 1), 409, 'is no plain object or array'],
  [add('/note', nest(500)), 413, 'too large or too deep'],
  [add('/note'.repeat(501), 1), 413, 'too large or too deep'],
  [add('/note', cycle), 413, 'too large or too deep'],
])('answers case %# with its status and position', (operation, status, reason) => {
  const answer = acceptPatch(order, [add('/more', 1), operation], options);
  expect(answer).toEqual({ ok: false, status, index: 1, message: expect.stringContaining(reason) });
  expect(answer.message).toMatch(/^acceptPatch: operation 1\b/);
  expect(answer.message).not.toContain('SECRET');
});

test('a limit that is reached in stored data names none of its keys', () => {
  const root = { a: { SECRET: nest(498) }, b: {} };
  for (const op of ['copy', 'move']) {
    const answer = acceptPatch(root, [{ op, from: '/a', path: '/b/c' }], { allow: ['*'] });
    expect(answer).toMatchObject({ status: 413, index: 0 });
    expect(answer.message).not.toContain('SECRET');
  }
});

test.each([undefined, null, '[]', add('/note', 1)])('the body %j has no position', (body) => {
  expect(acceptPatch(order, body, options)).toStrictEqual({
    ok: false,
    status: 400,
    index: undefined,
    message: 'acceptPatch: pass the operations in an array.',
  });
});

test('no body makes it throw', () => {
  const pointer = fc.oneof(
    fc.constantFrom('', '/note', '/more', '/more/0', '/more/-', '/lines/0/qty'),
    fc.anything(),
  );
  const op = fc.oneof(
    fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test'),
    fc.anything(),
  );
  const value = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
  });
  const body = fc.oneof(value, fc.array(fc.record({ op, path: pointer, from: pointer, value })));
  fc.assert(
    fc.property(body, (body) => {
      const { ok, status } = acceptPatch({ ...order, more: [] }, body, options);
      expect([undefined, 400, 403, 409]).toContain(status);
      expect(ok).toBe(status === undefined);
    }),
    { numRuns: 200 },
  );
});

test("what the root's own code throws is no answer", () => {
  const root = {
    get note() {
      throw new RangeError('Not loaded');
    },
  };
  expect(() => acceptPatch(root, [check('/note', 1)], options)).toThrow('Not loaded');
});

test.each([
  [undefined, 'allow is missing'],
  [{}, 'allow is missing'],
  [{ allow: { admin: ['note'] }.guest }, 'allow is missing'],
  [['note'], 'allow is missing'],
  [{ allow: { admin: ['note'] }.constructor }, 'allow must be an array'],
  [{ allow: [], allowTests: 'version' }, 'allowTests must be an array'],
  [{ allow: [], allowTest: [] }, '"allowTest" is not an option'],
])('throws for the options %j, whatever the body', (options, message) => {
  expect(() => acceptPatch(order, [], options)).toThrow(TypeError);
  expect(() => acceptPatch(order, null, options)).toThrow(`acceptPatch: ${message}`);
});

test('the remedy for a test that is not allowed does not make its path writable', () => {
  const messageFor = (op) =>
    acceptPatch({ id: 7 }, [{ op, path: '/id', value: 7 }], { allow: [] }).message;
  expect(messageFor('test')).toMatch(/add it to allowTests\.$/);
  expect(messageFor('replace')).toMatch(/add it to allow\.$/);
});

test('__proto__ in a value stays an own key, in a copy and after a write beside it', () => {
  const value = JSON.parse('{ "__proto__": { "isAdmin": true } }');
  const body = [add('/a', value), { op: 'copy', from: '/a', path: '/b' }, add('/a/n', 1)];
  const { a, b } = acceptPatch({}, body, { allow: ['a', 'b'] }).value;
  expect([a, b].map(Object.keys)).toEqual([['__proto__', 'n'], ['__proto__']]);
  expect([a.isAdmin, b.isAdmin, {}.isAdmin]).toEqual([undefined, undefined, undefined]);
});
