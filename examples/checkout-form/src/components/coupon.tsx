import type { KeyboardEvent, ReactNode } from 'react';
import type { Form } from '../fields/form';
import { TextField } from '../fields/text-field';
import { Field, type Order } from '../order';
import { selectCouponRequest, useAppDispatch, useAppSelector } from '../store';
import { applyCoupon } from '../store/actions';

export function Coupon({ form }: { form: Form<Order> }): ReactNode {
  const dispatch = useAppDispatch();
  const code = form.values.coupon.trim();
  const request = useAppSelector(selectCouponRequest);
  const canApply = !form.isLocked && code !== '' && request?.status !== 'pending';

  function apply(): void {
    if (canApply) dispatch(applyCoupon(code));
  }

  function applyOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    // Otherwise Enter would submit the form and place the order.
    event.preventDefault();
    apply();
  }

  return (
    <div className="coupon">
      <TextField
        form={form}
        path={Field.coupon}
        label="Coupon"
        autoComplete="off"
        onKeyDown={applyOnEnter}
      />
      <button type="button" aria-disabled={!canApply} onClick={apply}>
        Apply
      </button>
      <p role="status" className={request?.status}>
        {!request && 'Try TREE10.'}
        {request?.status === 'pending' && 'Checking…'}
        {request?.status === 'success' && `${request.data.percentOff}% off.`}
        {request?.status === 'failure' && request.error.message}
      </p>
    </div>
  );
}
