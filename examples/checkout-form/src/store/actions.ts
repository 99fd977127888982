import { matrix } from '@keytree/matrix';
import { generateCreatorTree, requestThunk } from '@keytree/redux';
import type { FieldPath } from '../order';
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
    field: { change: (path: FieldPath, value: string) => ({ path, value }) },
    form: { reject: (paths: FieldPath[]) => paths, reset: null },
  },
  { keyJoinString: '.' },
);
