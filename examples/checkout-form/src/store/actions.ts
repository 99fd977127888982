import { matrix } from '@keytree/matrix';
import { generateCreatorTree, requestThunk } from '@keytree/redux';
import type { NumberPath, TextPath } from '../fields/form';
import type { Order, Plant } from '../order';
import { checkCoupon, sendOrder } from '../shop';

/** Six action types, from `'coupon.request'` to `'order.failure'`. */
export const Api = matrix([
  ['coupon', 'order'],
  ['request', 'success', 'failure'],
]);

export const applyCoupon = requestThunk(Api.coupon, checkCoupon);
export const placeOrder = requestThunk(Api.order, sendOrder);

export const creators = generateCreatorTree(
  {
    field: {
      setText: (path: TextPath<Order>, value: string) => ({ path, value }),
      setNumber: (path: NumberPath<Order>, value: number) => ({ path, value }),
    },
    line: { add: (plant: Plant) => plant, remove: (index: number) => index },
    form: { reject: (paths: string[]) => paths, reset: null },
  },
  { keyJoinString: '.' },
);
