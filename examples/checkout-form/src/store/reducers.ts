import {
  mapReducer,
  matchTypes,
  requestReducer,
  treeReducer,
  type Action,
  type Reducer,
} from '@keytree/redux';
import { applyCoupon, creators, placeOrder } from './actions';

/** Errors show only after a submit has failed, so nobody is scolded while typing. */
export const showsErrors = treeReducer(false, creators, {
  form: { reject: () => true, reset: () => false },
});

/** Returns a reducer to its initial state on each action that `resets` matches. */
function resetOn<TState>(
  resets: (action: Action) => boolean,
  reducer: Reducer<TState>,
): Reducer<TState> {
  return (state, action) => reducer(resets(action) ? undefined : state, action);
}

function codesIn(action: Action): string[] {
  const { request, success, failure } = applyCoupon;
  if (request.match(action)) return [action.payload];
  return success.match(action) || failure.match(action) ? [action.meta.arg] : [];
}

/** The request for each code that was tried, so a code that Undo restores still has its discount. */
export const couponRequests = resetOn(
  creators.form.reset.match,
  mapReducer({}, (_, action) => codesIn(action), requestReducer(applyCoupon)),
);

/** An edit clears the error of the last attempt. */
export const orderRequest = resetOn(
  matchTypes([creators.field.change, creators.line, creators.form.undo, creators.form.reset]),
  requestReducer(placeOrder),
);

const LOG_LENGTH = 50;

type LogEntry = { number: number; action: Action };

/** The latest actions, newest first. */
export const log: Reducer<LogEntry[]> = (entries = [], action) => {
  if (action.type.startsWith('@@redux/')) return entries;
  const number = (entries[0]?.number ?? 0) + 1;
  return [{ number, action }, ...entries].slice(0, LOG_LENGTH);
};
