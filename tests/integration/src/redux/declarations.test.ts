import { expect, it } from 'vitest';
import { compile } from './compile';

const { errors, declarations } = compile(`
  import * as redux from '@keytree/redux';

  export const names = redux.keyMirror(['A']);
  export const constant = redux.constantCreator('A');
  export const identity = redux.identityCreator('B');
  export const argList = redux.argListCreator('C', ['x', 'y']);
  export const error = redux.errorCreator('D');
  export const generated = redux.generateCreator('E', (id: number) => id, { quiet: true });
  export const wrapped = redux.withMeta((id) => ({ id }), generated);
  export const tree = redux.generateCreatorTree({ CART: { ADD_ITEM: (sku: string) => ({ sku }) } });
  export const under = <TPrefix extends string>(prefix: TPrefix) =>
    redux.generateCreatorTree({ CART: { CLEAR: null } }, { prefix });
  export const underShop: 'shop/CART/CLEAR' = under('shop').cart.clear.type;
  export const actions = [argList(1, 2), error(), redux.addMeta({ a: 1 }, generated(1))] as const;
  export const { match, toString } = argList;
  export const thunk = redux.requestThunk(
    { request: 'F', success: 'G', failure: 'H' },
    async (id: number) => id,
  );
  export const { request, success, failure } = thunk;
  export const withStore = redux.requestThunk(
    { request: 'J', success: 'K', failure: 'L' },
    (id: number, store) => ({ id, ...store }),
    { withStore: true },
  );
  export const tracked = redux.requestReducer(thunk);
  export const isFailure = redux.matchTypes({ thunk }, '*.failure');
  export const bound = redux.bindCreatorTree({ tree, identity, thunk }, () => {});
  export const mapped = redux.mapCreatorTree(String, tree);
  export const guard = redux.matchTypes([tree, 'I']);
  export const reader = redux.fromPayload('sku');
  export const switched = redux.switchReducer(0, {});
  export const handled = redux.treeReducer(0, tree, {});
  export const keyed = redux.mapReducer({}, () => [], switched);
`);

it('lets a consumer export every kind of result', () => {
  expect(errors).toEqual([]);
  expect(declarations).not.toMatch(/\bany\b|\/dist\/|@keytree\/core/);
});

it('shows a creator tree as a resolved object', () => {
  expect(declarations.replace(/\s+/g, ' ')).toContain(
    'tree: { cart: { addItem: redux.Creator<[sku: string], { type: "CART/ADD_ITEM"; payload: { sku: string; }; }>; }; };',
  );
});
