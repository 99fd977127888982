import { get } from '@keytree/access';
import { Field, totalOf, type FieldPath, type Order } from './order';

const { contact, basket } = Field;
const { address } = Field.shipping;

/** In the order of the form, so that the first error is the first on the page. */
const rules: [path: FieldPath, valid: RegExp, error: string][] = [
  [contact.name, /\S/, 'Enter your name.'],
  [contact.email, /^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'Enter an email like ada@example.com.'],
  [address.street, /\S/, 'Enter a street.'],
  [address.city, /\S/, 'Enter a city.'],
  [address.postcode, /^[a-z\d][a-z\d -]{2,9}$/i, 'Enter 3 to 10 letters or digits.'],
  [basket.fern, /^\d{1,2}$/, 'Enter a number from 0 to 99.'],
  [basket.bonsai, /^\d{1,2}$/, 'Enter a number from 0 to 99.'],
];

export function validate(order: Order): Map<FieldPath, string> {
  const errors = new Map<FieldPath, string>();
  for (const [path, valid, error] of rules) {
    if (!valid.test(get(order, path).trim())) errors.set(path, error);
  }
  if (totalOf(order, 0) === 0 && !errors.has(basket.fern) && !errors.has(basket.bonsai)) {
    errors.set(basket.fern, 'Choose at least one plant.');
  }
  return errors;
}
