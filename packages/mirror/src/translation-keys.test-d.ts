import { expectTypeOf, test } from 'vitest';
import { translationKeys } from './index';

const en = { cart: { item_one: '', item_other: '', step_one: '', tips: [''] }, 404: '' };

test('each key is exact, with the plural forms folded', () => {
  expectTypeOf(translationKeys(en)).toEqualTypeOf<{
    cart: { item: 'cart.item'; step_one: 'cart.step_one'; tips: 'cart.tips' };
    404: '404';
  }>();
  expectTypeOf(
    translationKeys(en, { namespace: 'shop' }).cart.item,
  ).toEqualTypeOf<'shop:cart.item'>();
  // @ts-expect-error The option is misspelt.
  translationKeys(en, { ns: 'shop' });
});

test('a catalogue that is only known at run time', () => {
  expectTypeOf(translationKeys({} as Record<string, string>)).toEqualTypeOf<
    Record<string, string>
  >();
  expectTypeOf(translationKeys(JSON.parse('{}'))).toBeAny();
});
