import { useReducer, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { request } from './api';
import { useI18n } from './i18n';
import { emptied, selectLines } from './store';

function useForm(initialValues) {
  const [values, change] = useReducer((old, changes) => ({ ...old, ...changes }), initialValues);
  const field = (name) => ({
    name,
    value: values[name],
    onChange: (e) => change({ [name]: e.target.value }),
  });
  return [values, field];
}

const Field = ({ labelText, ...inputProps }) => (
  <label>
    {labelText} <input autoComplete="off" {...inputProps} />
  </label>
);

export function Checkout({ shippingRates }) {
  const dispatch = useDispatch();
  const lines = useSelector(selectLines);
  const { translate } = useI18n();
  const [values, field] = useForm({
    firstName: '',
    postCode: '',
    speed: 'standard',
    giftWrap: false,
  });
  const [receipt, setReceipt] = useState(null);

  async function submit(event) {
    event.preventDefault();
    try {
      setReceipt(await request('/api/orders', { body: { customer: values, orderLines: lines } }));
      dispatch(emptied());
    } catch (error) {
      setReceipt({ failureText: error.message });
    }
  }

  if (receipt) {
    const { orderNumber, failureText } = receipt;
    return <p>{failureText ?? `${translate('thanks', values)}: ${orderNumber}`}</p>;
  }
  return (
    <form onSubmit={submit}>
      <Field labelText="Name" {...field('firstName')} />
      <Field labelText="Post code" {...field('postCode')} />
      <select {...field('speed')}>
        {Object.keys(shippingRates).map((speed) => (
          <option key={speed}>{speed}</option>
        ))}
      </select>
      <output>Shipping: {shippingRates[values.speed].toFixed(2)}</output>
      <button type="submit">Pay</button>
    </form>
  );
}
