import {
  bindCreatorTree,
  generateCreatorTree,
  matchTypes,
  treeReducer,
  type Reducer,
} from '@keytree/redux';
import { combineReducers, legacy_createStore as createStore } from 'redux';
import { Api } from './action-types';

const creators = generateCreatorTree({ cart: { addItem: (sku: string) => sku, clear: null } });

const noSkus: string[] = [];
const cart = treeReducer(noSkus, creators, {
  cart: { addItem: (skus, action) => [...skus, action.payload], clear: () => [] },
});

const isFailure = matchTypes(Api, '*.*.failure');
const failures: Reducer<string[]> = (types = [], action) =>
  isFailure(action) ? [...types, action.type] : types;

export function reduxStore(): Record<string, unknown> {
  const store = createStore(combineReducers({ cart, failures }));
  const actions = bindCreatorTree(creators, store.dispatch);

  const added = actions.cart.addItem('tea');
  store.dispatch({ type: Api.user.get.success });
  store.dispatch({ type: Api.team.put.failure });

  return { "actions.cart.addItem('tea')": added, 'store.getState()': store.getState() };
}
