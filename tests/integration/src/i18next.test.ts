import { createDeepEnumInterface, getDeepValues } from '@keytree/access';
import { translationKeys } from '@keytree/mirror';
import { en as payloadEn } from '@payloadcms/translations/languages/en';
import { pl as payloadPl } from '@payloadcms/translations/languages/pl';
import { createInstance } from 'i18next';
import { expect, test } from 'vitest';

test("an enum's leaves are i18next keys", async () => {
  const en = { cart: { empty: 'Nothing here', total: { label: 'Total: {{sum}}' } } };
  const nb = { cart: { empty: 'Ingenting her', total: { label: 'Sum: {{sum}}' } } };
  const Text = createDeepEnumInterface(en);
  const t = await createInstance().init({
    lng: 'en',
    resources: { en: { translation: en }, nb: { translation: nb } },
  });

  expect(t(Text.cart.empty)).toBe('Nothing here');
  expect(t(Text.cart.total.label, { lng: 'nb', sum: 5 })).toBe('Sum: 5');
});

test("every key of Payload CMS's catalogue translates, and its plurals follow the count", async () => {
  const Text = translationKeys(payloadEn.translations, { namespace: 'admin' });
  const i18n = createInstance();
  const t = await i18n.init({
    lng: 'en',
    resources: { en: { admin: payloadEn.translations }, pl: { admin: payloadPl.translations } },
  });

  const keys = getDeepValues(Text);
  expect(keys.length).toBeGreaterThan(500);
  expect(keys.filter((key) => !i18n.exists(key, { count: 2 }))).toEqual([]);
  expect(keys.filter((key) => key.endsWith('_other'))).toEqual([]);

  const { general } = payloadPl.translations;
  const form = (count) =>
    t(Text.general.aboutToDeleteCount, { lng: 'pl', count, skipInterpolation: true });
  expect([1, 5, 1.5].map(form)).toEqual([
    general.aboutToDeleteCount_one,
    general.aboutToDeleteCount_many,
    general.aboutToDeleteCount_other,
  ]);
});

test('an ordinal and a context use the folded key', async () => {
  const en = {
    place_ordinal_two: '{{count}}nd',
    place_ordinal_other: '{{count}}th',
    pal_old_one: 'old pal',
    pal_old_other: 'old pals',
  };
  const Text = translationKeys(en);
  const t = await createInstance().init({ lng: 'en', resources: { en: { translation: en } } });
  expect(t(Text.place, { count: 22, ordinal: true })).toBe('22nd');
  expect(t(Text.pal_old, { count: 2 })).toBe('old pals');
});

test('a kind that is called "other" is found with no count', async () => {
  const en = { kind_bug: 'A bug', kind_other: 'Something else' };
  const Text = translationKeys(en);
  const t = await createInstance().init({ lng: 'en', resources: { en: { translation: en } } });
  expect([Text.kind_bug, Text.kind_other].map((key) => t(key))).toEqual(Object.values(en));
});

test.each([...' ,?!;'])(
  'after a namespace, a key with %j needs nsSeparator in init',
  async (mark) => {
    const key = `Save${mark}now`;
    const Text = translationKeys({ [key]: 'Found' }, { namespace: 'shop' });
    const settings = { lng: 'en', resources: { en: { shop: { [key]: 'Found' } } } };
    const byDefault = await createInstance().init(settings);
    const withSeparator = await createInstance().init({ ...settings, nsSeparator: ':' });
    expect([byDefault(Text[key]), withSeparator(Text[key])]).toEqual([`shop:${key}`, 'Found']);
  },
);

test('with no keySeparator, an object is found whole', async () => {
  const en = { 'Help.': { title: 'Help' } };
  const Text = translationKeys(en, { keySeparator: false });
  const resources = { en: { translation: en } };
  const t = await createInstance().init({ lng: 'en', resources, keySeparator: false });
  expect(t(Text['Help.'], { returnObjects: true })).toEqual({ title: 'Help' });
});
