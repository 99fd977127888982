import { set } from '@keytree/access';
import { switchReducer, treeReducer, type Action, type Reducer } from '@keytree/redux';
import { blankOrder, Field, type FieldPath } from '../order';
import type { Discount, Receipt } from '../shop';
import { Api, creators } from './actions';

export const order = treeReducer(blankOrder, creators, {
  // One case serves every field, however deep it is.
  field: { change: (state, { payload }) => set(state, payload.path, payload.value) },
  form: { reset: () => blankOrder },
});

/** The fields that stopped a submit. Only these show errors, so nobody is scolded while typing. */
export const flagged = treeReducer([] as FieldPath[], creators, {
  form: { reject: (_, { payload }) => payload, reset: () => [] },
});

type Request<TResult> =
  | { status: 'idle' | 'pending' }
  | { status: 'done'; result: TResult }
  | { status: 'failed'; message: string };

/** Follows one row of the matrix, and forgets its outcome when a field that it rests on changes. */
function requestReducer<TResult>(
  types: (typeof Api)[keyof typeof Api],
  restsOn: (path: FieldPath) => boolean,
): Reducer<Request<TResult>> {
  const idle = { status: 'idle' } as const;
  return switchReducer<Request<TResult>>(idle, {
    [types.request]: () => ({ status: 'pending' }),
    [types.success]: (_, { payload }) => ({ status: 'done', result: payload as TResult }),
    [types.failure]: (_, { payload }) => ({
      status: 'failed',
      message: (payload as Error).message,
    }),
    [creators.field.change.type]: (state, action) =>
      creators.field.change.match(action) && restsOn(action.payload.path) ? idle : state,
    [creators.form.reset.type]: () => idle,
  });
}

export const couponRequest = requestReducer<Discount>(Api.coupon, (path) => path === Field.coupon);
export const orderRequest = requestReducer<Receipt>(Api.order, () => true);

const LOG_LENGTH = 50;

type LogEntry = { number: number; action: Action };

/** The latest actions, newest first. */
export const log: Reducer<LogEntry[]> = (entries = [], action) => {
  if (action.type.startsWith('@@redux/')) return entries;
  const number = (entries[0]?.number ?? 0) + 1;
  return [{ number, action }, ...entries].slice(0, LOG_LENGTH);
};
