import { createDeepEnumInterface } from '@keytree/access';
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
