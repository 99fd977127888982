import type { TestedPatch } from '@keytree/access';
import { matrix } from '@keytree/matrix';
import { generateCreatorTree, requestThunk } from '@keytree/redux';
import type { Order, Plant } from '../order';
import { checkCoupon, sendOrder } from '../shop';

/** Six action types, from `'coupon.request'` to `'order.failure'`. */
export const Api = matrix([
  ['coupon', 'order'],
  ['request', 'success', 'failure'],
]);

export const applyCoupon = requestThunk(Api.coupon, checkCoupon, { requestIds: true });
export const placeOrder = requestThunk(Api.order, sendOrder, { requestIds: true });

/** The patch that undoes an edit, and the path of the field if the edit was typing. */
export type UndoStep = { field: string | undefined; patch: TestedPatch<Order> };

export const creators = generateCreatorTree(
  {
    // Each field has checked its own path and value, so one action serves them all.
    field: { change: (path: string, value: string | number) => ({ path, value }) },
    line: { add: (plant: Plant) => plant, remove: (index: number) => index },
    form: { reject: (paths: string[]) => paths, undo: (step: UndoStep) => step, reset: null },
  },
  { keyJoinString: '.' },
);
