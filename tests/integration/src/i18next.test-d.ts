import { createDeepEnumInterface } from '@keytree/access';
import { translationKeys, type ValueOf } from '@keytree/mirror';
import type { enTranslations } from '@payloadcms/translations/languages/en';
import { getFixedT, t, type ParseKeys } from 'i18next';
import { expectTypeOf, test } from 'vitest';

const en = {
  cart: { empty: 'Nothing here', place_ordinal_one: '1st', place_ordinal_other: '{{count}}th' },
  pal_male_one: 'A pal',
  pal_male_other: '{{count}} pals',
  kind_other: 'Something else',
} as const;

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof en; admin: typeof enTranslations };
  }
}

test("an enum's leaves pass i18next's own check of keys", () => {
  expectTypeOf(t(createDeepEnumInterface(en).cart.empty)).toExtend<string>();
  // @ts-expect-error This leaf is not in the catalogue.
  t(createDeepEnumInterface({ cart: { full: '' } }).cart.full);
});

test("the keys of Payload CMS's catalogue pass that check too, plurals included", () => {
  const catalogue = {} as typeof enTranslations;
  const Text = translationKeys(catalogue);
  const InAdmin = translationKeys(catalogue, { namespace: 'admin' });
  type EveryKey = ValueOf<typeof Text>;

  expectTypeOf<EveryKey>().toExtend<ParseKeys<'admin'>>();
  expectTypeOf(
    getFixedT('en', 'admin')(Text.general.aboutToDeleteCount, { count: 2 }),
  ).toExtend<string>();
  expectTypeOf(t(InAdmin.general.aboutToDeleteCount, { count: 2 })).toExtend<string>();
  expectTypeOf(t(translationKeys(en).cart.place, { count: 2, ordinal: true })).toExtend<string>();
  expectTypeOf(Text.general).not.toHaveProperty('aboutToDeleteCount_one');
  // @ts-expect-error This key is in another namespace.
  t(Text.general.aboutToDeleteCount, { count: 2 });
});

test('t takes a key with its context, and both keys of a lone _other', () => {
  const Text = translationKeys(en, { contexts: ['male'] });
  expectTypeOf(t(Text.pal, { context: 'male', count: 2 })).toExtend<string>();
  expectTypeOf(t(Text.kind, { count: 2 })).toExtend<string>();
  expectTypeOf(t(Text.kind_other)).toEqualTypeOf<'Something else'>();
  // @ts-expect-error There is no text for this context.
  t(Text.pal, { context: 'female', count: 2 });
});
