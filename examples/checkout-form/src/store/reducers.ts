import { matchTypes, requestReducer, treeReducer, type Action, type Reducer } from '@keytree/redux';
import { Field } from '../order';
import { applyCoupon, creators, placeOrder } from './actions';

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
  (action) =>
    (creators.field.change.match(action) && action.payload.path === Field.coupon) ||
    (creators.form.undo.match(action) && action.payload.field === Field.coupon),
);
export const orderRequest = resetWhen(
  requestReducer(placeOrder),
  matchTypes([creators.field, creators.line, creators.form.undo]),
);

const LOG_LENGTH = 50;

type LogEntry = { number: number; action: Action };

/** The latest actions, newest first. */
export const log: Reducer<LogEntry[]> = (entries = [], action) => {
  if (action.type.startsWith('@@redux/')) return entries;
  const number = (entries[0]?.number ?? 0) + 1;
  return [{ number, action }, ...entries].slice(0, LOG_LENGTH);
};
