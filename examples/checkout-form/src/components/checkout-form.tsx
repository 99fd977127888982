import type { ReactNode, SyntheticEvent } from 'react';
import type { Form } from '../fields/form';
import { TextField } from '../fields/text-field';
import { billOf, formatPrice } from '../bill';
import { changesIn, patchBetween } from '../changes';
import { Field, initialOrder, type Order } from '../order';
import { selectCouponRequest, useAppDispatch, useAppSelector } from '../store';
import { creators, placeOrder } from '../store/actions';
import { validate } from '../validate';
import { Coupon } from './coupon';
import { OrderLines } from './order-lines';

const { contact, address } = Field;

// The receipt's heading takes the focus. On its button, a second Enter would dismiss the receipt.
const focus = (element: HTMLElement | null): void => element?.focus();

export function CheckoutForm(): ReactNode {
  const dispatch = useAppDispatch();
  const order = useAppSelector((state) => state.edits.order);
  const request = useAppSelector((state) => state.orderRequest);
  const showsErrors = useAppSelector((state) => state.showsErrors);
  const coupon = useAppSelector(selectCouponRequest);

  const bill = billOf(order.lines, coupon?.status === 'success' ? coupon.data.percentOff : 0);
  // The form is locked while the order is being sent, so the answer is about what it shows.
  const isSending = request.status === 'pending';
  const errors = validate(order);
  const form: Form<Order> = {
    values: order,
    errors: showsErrors ? errors : new Map(),
    changes: changesIn(order),
    isLocked: isSending,
    setText: (path, value) => dispatch(creators.field.change(path, value)),
    setNumber: (path, value) => dispatch(creators.field.change(path, value)),
    leave: (path) => dispatch(creators.field.leave(path)),
  };

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (isSending) return;
    const invalid = [...errors.keys()];
    if (invalid[0]) {
      dispatch(creators.form.reject(invalid));
      document.getElementById(invalid[0])?.focus();
    } else {
      dispatch(placeOrder(patchBetween(initialOrder, order)));
    }
  }

  if (request.status === 'success') {
    return (
      <section className="card receipt">
        <h2 tabIndex={-1} ref={focus}>
          Order {request.data.number} is on its way
        </h2>
        <p>
          {formatPrice(request.data.total)}, to {order.contact.name} in {order.address.city}.
        </p>
        <button onClick={() => dispatch(creators.form.reset())}>Start again</button>
      </section>
    );
  }

  return (
    <form className="card" aria-label="Checkout" noValidate onSubmit={submit}>
      <OrderLines form={form} lines={bill.lines} />

      <fieldset>
        <legend>Delivery</legend>
        <TextField form={form} path={contact.name} label="Name" autoComplete="name" required />
        <TextField
          form={form}
          path={contact.email}
          label="Email"
          type="email"
          autoComplete="email"
          required
        />
        <TextField
          form={form}
          path={address.street}
          label="Street"
          autoComplete="address-line1"
          required
        />
        <TextField
          form={form}
          path={address.city}
          label="City"
          autoComplete="address-level2"
          required
        />
      </fieldset>

      <Coupon form={form} />

      {request.status === 'failure' && <p role="alert">{request.error.message}</p>}

      <footer>
        <label>
          Total for {bill.count} {bill.count === 1 ? 'plant' : 'plants'}{' '}
          <output>{formatPrice(bill.total)}</output>
        </label>
        <button type="submit" aria-disabled={isSending}>
          {isSending ? 'Placing order…' : 'Place order'}
        </button>
      </footer>
    </form>
  );
}
