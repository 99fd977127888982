import { expectTypeOf, test } from 'vitest';
import { translationKeys, type TranslationKeys } from './index';

const en = { cart: { item_one: '', item_other: '', step_one: '', tips: [''] }, 404: '' };

test('each key is exact, with the plural forms folded', () => {
  expectTypeOf(translationKeys(en)).toEqualTypeOf<{
    cart: { item: 'cart.item'; step_one: 'cart.step_one'; tips: 'cart.tips' };
    404: '404';
  }>();
  expectTypeOf(
    translationKeys(en, { namespace: 'shop' }).cart.item,
  ).toEqualTypeOf<'shop:cart.item'>();
  // @ts-expect-error The option has a typo.
  translationKeys(en, { ns: 'shop' });
});

test('a catalogue that is only known at run time', () => {
  expectTypeOf(translationKeys({} as Record<string, string>)).toEqualTypeOf<
    Record<string, string>
  >();
  expectTypeOf(translationKeys(JSON.parse('{}'))).toBeAny();
});

test('a lone _other has both keys', () => {
  expectTypeOf(translationKeys({} as { kind_bug: string; kind_other?: string })).toEqualTypeOf<{
    kind_bug: 'kind_bug';
    kind?: 'kind';
    kind_other?: 'kind_other';
  }>();
});

test('contexts and separators', () => {
  const texts = { a: { pal_male_one: '', pal_male_other: '', pal_non_male: '', pal_old: '' } };
  expectTypeOf(
    translationKeys(texts, {
      namespace: 'shop',
      contexts: ['male', 'non_male'],
      keySeparator: '/',
      nsSeparator: '|',
    }),
  ).toEqualTypeOf<{ a: { pal: 'shop|a/pal'; pal_old: 'shop|a/pal_old' } }>();
  expectTypeOf(translationKeys(texts, { keySeparator: false })).toEqualTypeOf<{ a: 'a' }>();
  expectTypeOf(
    translationKeys(en, { keySeparator: undefined }).cart.item,
  ).toEqualTypeOf<'cart.item'>();
  // @ts-expect-error A separator is a string or false.
  translationKeys(en, { keySeparator: true });
});

test('generic code need not know of contexts and separators', () => {
  const keysOf = <T extends object>(texts: T): TranslationKeys<T> => translationKeys(texts);
  const spy: typeof translationKeys = <T extends object, N extends string | undefined>(
    texts: T,
    options?: { namespace?: N },
  ) => translationKeys(texts, options);
  const withOptions = (options: Parameters<typeof translationKeys>[1]) =>
    translationKeys(en, { ...options, namespace: 'shop' });

  expectTypeOf(keysOf(en).cart.item).toEqualTypeOf<'cart.item'>();
  expectTypeOf(spy<typeof en, 'shop'>(en).cart.item).toEqualTypeOf<'shop:cart.item'>();
  expectTypeOf(withOptions({}).cart.item).toEqualTypeOf<'shop:cart.item'>();
});
