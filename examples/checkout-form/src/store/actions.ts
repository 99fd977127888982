import { matrix } from '@keytree/matrix';
import { generateCreatorTree, requestThunk } from '@keytree/redux';
import { checkCoupon, sendOrder } from '../api';
import type { Plant } from '../order';

/** Six action types, from `'coupon.request'` to `'order.failure'`. */
export const Api = matrix([
  ['coupon', 'order'],
  ['request', 'success', 'failure'],
]);

export const applyCoupon = requestThunk(Api.coupon, checkCoupon, { requestIds: true });
export const placeOrder = requestThunk(Api.order, sendOrder, { requestIds: true });

export const creators = generateCreatorTree(
  {
    field: {
      // Each field has checked its own path and value, so one action serves them all.
      change: (path: string, value: string | number) => ({ path, value }),
      leave: (path: string) => path,
    },
    line: { add: (plant: Plant) => plant, remove: (index: number) => index },
    form: { reject: (paths: string[]) => paths, undo: null, reset: null },
  },
  { keyJoinString: '.' },
);
