import { useDispatch, useSelector } from 'react-redux';
import { applyMiddleware, combineReducers, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { edits } from './edits';
import { couponRequest, log, orderRequest, showsErrors } from './reducers';

const reducer = combineReducers({ edits, showsErrors, couponRequest, orderRequest, log });

type State = ReturnType<typeof reducer>;

export const store = createStore(reducer, undefined, applyMiddleware(thunk));

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>();
export const useAppSelector = useSelector.withTypes<State>();

/** While a request is out, the form holds still, so that the answer is about what it shows. */
export const selectIsBusy = ({ couponRequest, orderRequest }: State): boolean =>
  couponRequest.status === 'pending' || orderRequest.status === 'pending';
