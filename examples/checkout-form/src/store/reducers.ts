import { set } from '@keytree/access';
import { requestReducer, treeReducer, type Action, type Reducer } from '@keytree/redux';
import { blankOrder, Field, type FieldPath } from '../order';
import { applyCoupon, creators, placeOrder } from './actions';

export const order = treeReducer(blankOrder, creators, {
  // One case serves every field, however deep it is.
  field: { change: (state, { payload }) => set(state, payload.path, payload.value) },
  form: { reset: () => blankOrder },
});

const noFields: FieldPath[] = [];

/** The fields that stopped a submit. Only these show errors, so nobody is scolded while typing. */
export const flagged = treeReducer(noFields, creators, {
  form: { reject: (_, { payload }) => payload, reset: () => noFields },
});

/** Starts a reducer afresh when the form is reset, or when a field that it depends on changes. */
function resetOnEdit<TState>(
  reducer: Reducer<TState>,
  dependsOn: (path: FieldPath) => boolean,
): Reducer<TState> {
  const { field, form } = creators;
  return (state, action) => {
    const isOutdated =
      form.reset.match(action) || (field.change.match(action) && dependsOn(action.payload.path));
    return reducer(isOutdated ? undefined : state, action);
  };
}

export const couponRequest = resetOnEdit(
  requestReducer(applyCoupon),
  (path) => path === Field.coupon,
);
export const orderRequest = resetOnEdit(requestReducer(placeOrder), () => true);

const LOG_LENGTH = 50;

type LogEntry = { number: number; action: Action };

/** The latest actions, newest first. */
export const log: Reducer<LogEntry[]> = (entries = [], action) => {
  if (action.type.startsWith('@@redux/')) return entries;
  const number = (entries[0]?.number ?? 0) + 1;
  return [{ number, action }, ...entries].slice(0, LOG_LENGTH);
};
