import { get } from '@keytree/access';
import type { RequestState } from '@keytree/redux';
import { useDispatch, useSelector } from 'react-redux';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import type { Discount } from '../api';
import { edits } from './edits';
import { couponRequests, log, orderRequest, showsErrors } from './reducers';

const reducer = combineReducers({ edits, showsErrors, couponRequests, orderRequest, log });

type State = ReturnType<typeof reducer>;

export const store = createStore(reducer, undefined, applyMiddleware(thunk));

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>();
export const useAppSelector = useSelector.withTypes<State>();

/** The request for the code that is in the coupon field, if that code has been tried. */
export const selectCouponRequest = ({
  couponRequests,
  edits,
}: State): RequestState<string, Discount> | undefined =>
  get(couponRequests, [edits.order.coupon.trim()]);
