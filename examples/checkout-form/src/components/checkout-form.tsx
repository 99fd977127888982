import type { ReactNode, SyntheticEvent } from 'react';
import { Field, formatPrice, PRICES, totalOf } from '../order';
import { BONSAI_IN_STOCK } from '../shop';
import { selectIsBusy, useAppDispatch, useAppSelector } from '../store';
import { creators, placeOrder } from '../store/actions';
import { validate } from '../validate';
import { Coupon } from './coupon';
import { TextField } from './text-field';

const { contact, basket } = Field;
const { address } = Field.shipping;

export function CheckoutForm(): ReactNode {
  const dispatch = useAppDispatch();
  const order = useAppSelector((state) => state.order);
  const request = useAppSelector((state) => state.orderRequest);
  const isBusy = useAppSelector(selectIsBusy);
  const percentOff = useAppSelector(({ couponRequest }) =>
    couponRequest.status === 'success' ? couponRequest.data.percentOff : 0,
  );

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (isBusy) return;
    const invalid = [...validate(order).keys()];
    if (invalid[0]) {
      dispatch(creators.form.reject(invalid));
      document.getElementById(invalid[0])?.focus();
    } else {
      dispatch(placeOrder({ ...order, percentOff }));
    }
  }

  if (request.status === 'success') {
    return (
      <section className="card receipt">
        <h2 id="receipt">Order {request.data.number} is on its way</h2>
        <p id="receipt-details">
          {formatPrice(request.data.total)}, to {order.contact.name} in{' '}
          {order.shipping.address.city}.
        </p>
        <button
          autoFocus
          aria-describedby="receipt receipt-details"
          onClick={() => dispatch(creators.form.reset())}
        >
          Start again
        </button>
      </section>
    );
  }

  return (
    <form className="card" aria-label="Checkout" noValidate onSubmit={submit}>
      <fieldset>
        <legend>Contact</legend>
        <TextField path={contact.name} label="Name" autoComplete="name" required />
        <TextField path={contact.email} label="Email" type="email" autoComplete="email" required />
      </fieldset>

      <fieldset className="address">
        <legend>Shipping</legend>
        <TextField path={address.street} label="Street" autoComplete="address-line1" required />
        <TextField path={address.city} label="City" autoComplete="address-level2" required />
        <TextField path={address.postcode} label="Postcode" autoComplete="postal-code" required />
      </fieldset>

      <fieldset>
        <legend>Basket</legend>
        <TextField path={basket.fern} label={`Ferns, €${PRICES.fern}`} type="number" min={0} />
        <TextField
          path={basket.bonsai}
          label={`Bonsai, €${PRICES.bonsai} (${BONSAI_IN_STOCK} left)`}
          type="number"
          min={0}
        />
        <Coupon />
      </fieldset>

      {request.status === 'failure' && <p role="alert">{request.error.message}</p>}

      <footer>
        <label>
          Total <output>{formatPrice(totalOf(order, percentOff))}</output>
        </label>
        <button type="submit" aria-disabled={isBusy}>
          {request.status === 'pending' ? 'Placing order…' : 'Place order'}
        </button>
      </footer>
    </form>
  );
}
