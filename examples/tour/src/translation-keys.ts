import { deDE } from '@clerk/localizations/de-DE';
import { enUS } from '@clerk/localizations/en-US';
import { get, getDeepValues } from '@keytree/access';
import { translationKeys } from '@keytree/mirror';
import { createInstance } from 'i18next';

export function realCatalogue(): Record<string, unknown> {
  const Text = translationKeys(enUS);
  // The type of this catalogue makes every key optional.
  const key: 'signIn.password.title' | undefined = Text.signIn?.password?.title;

  return {
    'keys in @clerk/localizations': getDeepValues<object>(Text).length,
    'Text.signIn.password.title': key,
    'get(enUS, thatKey)': key && get(enUS, key),
    'get(deDE, thatKey)': key && get(deDE, key),
  };
}

export function plurals(): Record<string, unknown> {
  const translation = { cart: { item_one: 'One item', item_other: '{{count}} items' } };
  const Text = translationKeys(translation);
  const i18n = createInstance();
  void i18n.init({ lng: 'en', resources: { en: { translation } } });

  return {
    'keys of item_one, item_other': Text,
    't(thatKey, { count: 1 })': i18n.t(Text.cart.item, { count: 1 }),
    't(thatKey, { count: 3 })': i18n.t(Text.cart.item, { count: 3 }),
  };
}
