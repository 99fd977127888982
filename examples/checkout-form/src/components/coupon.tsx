import type { KeyboardEvent, ReactNode } from 'react';
import { Field } from '../order';
import { selectIsBusy, useAppDispatch, useAppSelector } from '../store';
import { applyCoupon } from '../store/actions';
import { TextField } from './text-field';

export function Coupon(): ReactNode {
  const dispatch = useAppDispatch();
  const code = useAppSelector(({ order }) => order.coupon.trim());
  const request = useAppSelector(({ couponRequest }) => couponRequest);
  const canApply = !useAppSelector(selectIsBusy) && code !== '';

  function apply(): void {
    if (canApply) dispatch(applyCoupon(code));
  }

  function applyOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // Or Enter would place the order, without the coupon.
    event.preventDefault();
    apply();
  }

  return (
    <div className="coupon">
      <TextField path={Field.coupon} label="Coupon" autoComplete="off" onKeyDown={applyOnEnter} />
      <button type="button" aria-disabled={!canApply} onClick={apply}>
        Apply
      </button>
      <p role="status" className={request.status}>
        {request.status === 'idle' && 'Try TREE10.'}
        {request.status === 'pending' && 'Checking…'}
        {request.status === 'success' && `${request.data.percentOff}% off.`}
        {request.status === 'failure' && request.error.message}
      </p>
    </div>
  );
}
