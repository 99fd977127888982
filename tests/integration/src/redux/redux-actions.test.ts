import {
  errorCreator,
  generateCreator,
  generateCreatorTree,
  identityCreator,
  requestThunk,
  switchReducer,
} from '@keytree/redux';
import { combineActions, createAction, createActions, handleActions } from 'redux-actions';
import { describe, expect, it } from 'vitest';

// What docs/migration/redux.md says of redux-actions, held against the real package.

const same = (value) => value;
const both = (tree, options = {}) => [
  createActions(tree, options),
  generateCreatorTree(tree, options),
];

it('makes the same keys and actions from a tree of functions and pairs', () => {
  const tree = { CART: { ADD_ITEM: same, 'pay-now': [same, (sum) => ({ sum })] } };
  const [theirs, ours] = both(tree, { prefix: 'shop' }).map(({ cart }) =>
    Object.entries(cart).map(([key, create]) => [key, `${create}`, create(3)]),
  );
  expect(ours).toStrictEqual(theirs);
});

it("lets each package's reducers take the other's creators as keys", () => {
  const [theirs, ours] = both({ ADD: same });
  const add = (total, action) => total + action.payload;
  expect(handleActions({ [ours.add]: add }, 1)(undefined, ours.add(2))).toBe(3);
  expect(switchReducer(1, { [theirs.add]: add })(undefined, theirs.add(2))).toBe(3);
});

it("reaches a `throw` handler with `error: true`, and not with errorCreator's argument", () => {
  const error = new Error('no');
  const reducer = handleActions({ SAVED: { next: () => 'next', throw: () => 'throw' } }, '');
  const save = requestThunk({ request: 'SAVE', success: 'OK', failure: 'SAVED' }, same);
  const byHand = { ...identityCreator('SAVED')(error), error: true };
  const actions = [errorCreator('SAVED')(error), byHand, save.failure(error)];
  expect(actions.map((action) => reducer('', action))).toEqual(['next', 'throw', 'throw']);
  expect(byHand).toStrictEqual(createAction('SAVED')(error));
});

describe('differs', () => {
  const error = new Error('no');

  it.each([
    ['a null leaf', null, 1, { payload: 1 }, {}],
    ['a payload of undefined', same, undefined, {}, { payload: undefined }],
    ['an Error', () => 1, error, { error: true, payload: error }, { payload: 1 }],
  ])('on %s', (_, leaf, arg, theirs, ours) => {
    expect(both({ GO: leaf }).map(({ go }) => go(arg))).toStrictEqual([
      { type: 'GO', ...theirs },
      { type: 'GO', ...ours },
    ]);
  });

  it('on a creator with no payload function', () => {
    expect([createAction('GO')(1), generateCreator('GO')(1)]).toStrictEqual([
      { type: 'GO', payload: 1 },
      { type: 'GO' },
    ]);
  });

  it.each([
    ['_private', 'private', '_private'],
    ['HTTPError', 'hTTPError', 'httpError'],
    ['cart_addItem', 'cartAdditem', 'cartAddItem'],
    ['A.B', 'aB', 'a.b'],
    ['A/B', 'a', 'a/b'],
  ])('on the key %s', (key, theirs, ours) => {
    expect(both({ [key]: same }).flatMap(Object.keys)).toEqual([theirs, ours]);
  });

  it('on a key that starts with the prefix', () => {
    const [theirs, ours] = both({ 'shop/GO': same }, { prefix: 'shop' });
    expect([`${theirs.go}`, `${ours['shop/GO']}`]).toEqual(['shop/GO', 'shop/shop/GO']);
  });

  it('on combined types', () => {
    const cases = { [combineActions('A', 'B')]: () => 1 };
    expect(
      [handleActions(cases, 0), switchReducer(0, cases)].map((reducer) =>
        reducer(0, { type: 'A' }),
      ),
    ).toEqual([1, 0]);
  });
});
