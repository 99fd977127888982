import { set, unset } from '@keytree/access';
import { matchTypes, requestReducer, treeReducer, type Action, type Reducer } from '@keytree/redux';
import { Field, initialOrder, newLine } from '../order';
import { applyCoupon, creators, placeOrder } from './actions';

export const order = treeReducer(initialOrder, creators, {
  // One case serves every field, however deep it is.
  field: { change: (state, { payload }) => set(state, payload.path, payload.value) },
  line: {
    add: (state, { payload }) => set(state, 'lines', (lines) => [...lines, newLine(payload)]),
    remove: (state, { payload }) => unset(state, `lines.${payload}`),
  },
  form: { reset: () => initialOrder },
});

/** Errors show only after a submit has failed, so nobody is scolded while typing. */
export const showsErrors = treeReducer(false, creators, {
  form: { reject: () => true, reset: () => false },
});

/** Starts a reducer afresh when the form is reset, or when an action outdates its state. */
function resetWhen<TState>(
  reducer: Reducer<TState>,
  isOutdatedBy: (action: Action) => boolean,
): Reducer<TState> {
  return (state, action) =>
    reducer(creators.form.reset.match(action) || isOutdatedBy(action) ? undefined : state, action);
}

export const couponRequest = resetWhen(
  requestReducer(applyCoupon),
  (action) => creators.field.change.match(action) && action.payload.path === Field.coupon,
);
export const orderRequest = resetWhen(
  requestReducer(placeOrder),
  matchTypes([creators.field, creators.line]),
);

const LOG_LENGTH = 50;

type LogEntry = { number: number; action: Action };

/** The latest actions, newest first. */
export const log: Reducer<LogEntry[]> = (entries = [], action) => {
  if (action.type.startsWith('@@redux/')) return entries;
  const number = (entries[0]?.number ?? 0) + 1;
  return [{ number, action }, ...entries].slice(0, LOG_LENGTH);
};
