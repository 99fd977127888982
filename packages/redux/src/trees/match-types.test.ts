import { expect, it } from 'vitest';
import { generateCreatorTree, matchTypes, requestThunk } from '..';

const tree = {
  user: { get: { ok: 'a', failure: 'b' }, put: { ok: 'c', failure: 'd' } },
  team: { get: { ok: 'e', failure: 'f' } },
  failure: 'g',
  'x.y': ['h', 'i'],
};
const picked = (guard) => [...'abcdefghi'].filter((type) => guard({ type })).join('');

it.each([
  [undefined, 'abcdefghi'],
  ['*', 'abcdefghi'],
  ['*.*', 'abcdefhi'],
  ['*.*.failure', 'bdf'],
  ['user.*.ok', 'ac'],
  ['*.get', 'abef'],
  ['failure', 'g'],
  ['x\\.y[1]', 'i'],
  ['["x.y"].0', 'h'],
])('picks by key with %j', (pattern, expected) => {
  expect(picked(matchTypes(tree, pattern))).toBe(expected);
});

it.each(['*.failure', 'use', 'us*', 'failure.*', '*.*.*.*', 'a', 'constructor', ''])(
  'throws for %j, which picks nothing',
  (pattern) => {
    expect(() => matchTypes(tree, pattern)).toThrow(`matchTypes: "${pattern}" picks nothing.`);
  },
);

it('takes creators, by the keys of their tree, and mixed lists', () => {
  const creators = generateCreatorTree({ CART: { ADD_ITEM: null, CLEAR: null } });
  const actions = [creators.cart.addItem(), creators.cart.clear(), { type: 'a' }];
  expect(actions.map(matchTypes(creators, 'cart.addItem'))).toEqual([true, false, false]);
  expect(actions.map(matchTypes([creators.cart.clear, 'a']))).toEqual([false, true, true]);
});

it('is false for anything but an action of those types', () => {
  const values = [null, undefined, 'a', {}, { type: ['a'] }, { type: 'toString' }];
  expect(values.filter(matchTypes(tree))).toEqual([]);
  expect(matchTypes([])({ type: 'a' })).toBe(false);
});

it.each([[undefined], [''], [7], [() => ({ type: 'a' })]])(
  'throws for the leaf %o if picked',
  (odd) => {
    expect(() => matchTypes({ ok: 'a', odd })).toThrow(
      new TypeError('matchTypes: "odd" must be an action type, a creator or a tree of them.'),
    );
    expect(picked(matchTypes({ ok: 'a', odd }, 'ok'))).toBe('a');
  },
);

it('throws for wrong arguments', () => {
  expect(() => matchTypes(undefined)).toThrow('matchTypes: the tree must be an action type');
  expect(() => matchTypes(tree, /failure/)).toThrow('matchTypes: the pattern must be a string');
});

it('reads a thunk as a branch of its three creators', () => {
  const load = requestThunk({ request: 'a', success: 'b', failure: 'c' }, () => 1);
  const save = requestThunk({ request: 'd', success: 'e', failure: 'f' }, () => 1);
  expect(picked(matchTypes(load))).toBe('abc');
  expect(picked(matchTypes(load, 'success'))).toBe('b');
  expect(picked(matchTypes({ load, save }, 'save'))).toBe('def');
  expect(picked(matchTypes([load, save, 'g'], '*.failure'))).toBe('cf');
  expect(() => matchTypes({ load }, 'load.request.type')).toThrow('picks nothing');
});

it.each(['\\*.x', '["*"].x'])('reads the star in %s as a key, as getAll does', (pattern) => {
  const tree = { '*': { x: 'STAR' }, a: { x: 'A' } };
  expect([{ type: 'STAR' }, { type: 'A' }].map(matchTypes(tree, pattern))).toEqual([true, false]);
  expect([{ type: 'STAR' }, { type: 'A' }].map(matchTypes(tree, '[*].x'))).toEqual([true, true]);
});
