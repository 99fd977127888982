import { createDeepEnumInterface, type DeepEnumType } from '@keytree/access';

/** The form's shape, and the only place where its fields are spelled. Values are kept as typed. */
export const blankOrder = {
  contact: { name: '', email: '' },
  shipping: { address: { street: '', city: '', postcode: '' } },
  basket: { fern: '1', bonsai: '1' },
  coupon: '',
};

export type Order = typeof blankOrder;

/** `Field.shipping.address.city` is `'shipping.address.city'`, as a value and as a type. */
export const Field = createDeepEnumInterface(blankOrder);

export type FieldPath = DeepEnumType<typeof Field>;

export const PRICES = { fern: 14, bonsai: 38 };

export function totalOf({ basket }: Order, percentOff: number): number {
  const count = (text: string): number => Math.max(0, parseInt(text) || 0);
  const sum = count(basket.fern) * PRICES.fern + count(basket.bonsai) * PRICES.bonsai;
  return (sum * (100 - percentOff)) / 100;
}

export function formatPrice(euros: number): string {
  return euros.toLocaleString('en', { style: 'currency', currency: 'EUR' });
}
