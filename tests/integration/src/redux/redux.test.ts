import {
  bindCreatorTree,
  generateCreatorTree,
  mapReducer,
  requestThunk,
  switchReducer,
  treeReducer,
} from '@keytree/redux';
import {
  applyMiddleware,
  bindActionCreators,
  combineReducers,
  isAction,
  legacy_createStore as createStore,
} from 'redux';
import { thunk } from 'redux-thunk';
import { expect, it } from 'vitest';

const creators = generateCreatorTree({ CART: { ADD_ITEM: (sku) => sku, CLEAR: null } });
const { addItem } = creators.cart;
const pay = requestThunk({ request: 'PAY', success: 'PAID', failure: 'DECLINED' }, (sum) => sum);

const reducer = combineReducers({
  cart: treeReducer([], creators, {
    cart: { addItem: (skus, action) => [...skus, action.payload], clear: () => [] },
  }),
  sold: mapReducer(
    {},
    (_, action) => (addItem.match(action) ? [action.payload] : []),
    (count = 0) => count + 1,
  ),
  paid: switchReducer(0, { PAID: (sum, action) => sum + action.payload }),
});
const makeStore = () => createStore(reducer, applyMiddleware(thunk));

it('combines all three kinds of reducer', () => {
  const store = makeStore();
  const initial = store.getState();
  expect(initial).toEqual({ cart: [], sold: {}, paid: 0 });
  store.dispatch({ type: 'toString' });
  expect(store.getState()).toBe(initial);
  store.dispatch(addItem('tea'));
  expect(store.getState()).toEqual({ cart: ['tea'], sold: { tea: 1 }, paid: 0 });
});

it('binds creators and thunks to a store', async () => {
  const store = makeStore();
  const bound = bindCreatorTree({ ...creators, pay }, store.dispatch);
  expect(isAction(bound.cart.addItem('tea'))).toBe(true);
  expect(await bound.pay(3)).toEqual({ type: 'PAID', payload: 3, meta: { arg: 3 } });
  bindActionCreators(creators.cart, store.dispatch).clear();
  expect(store.getState()).toEqual({ cart: [], sold: { tea: 1 }, paid: 3 });
});

it('rejects when a reducer throws on the success, and reports no failure', async () => {
  const status = switchReducer('idle', { PAY: () => 'busy', PAID() {}, DECLINED: () => 'failed' });
  const store = createStore(status, applyMiddleware(thunk));
  await expect(store.dispatch(pay(3))).rejects.toThrow('"PAID" gave undefined');
  expect(store.getState()).toBe('busy');
});
