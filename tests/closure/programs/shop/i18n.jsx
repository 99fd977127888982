import { createContext, useCallback, useContext, useMemo, useState } from 'react';
import en from './locales/en.json';
import fr from './locales/fr.json' with { type: 'json' };

const MESSAGES = { en, fr };
const I18nContext = createContext(null);

export function I18nProvider({ children, firstLocale = 'en' }) {
  const [locale, switchLocale] = useState(firstLocale);
  const translate = useCallback(
    (key, values = {}) =>
      key
        .split('.')
        .reduce((node, part) => node[part], MESSAGES[locale])
        .replace(/\{(\w+)\}/g, (_, name) => values[name]),
    [locale],
  );
  const value = useMemo(() => ({ locale, switchLocale, translate }), [locale, translate]);
  return <I18nContext.Provider value={value}>{children}</I18nContext.Provider>;
}

export const useI18n = () => useContext(I18nContext);
