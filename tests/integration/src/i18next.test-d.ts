import { createDeepEnumInterface } from '@keytree/access';
import { t } from 'i18next';
import { expectTypeOf, test } from 'vitest';

const en = { cart: { empty: 'Nothing here' } } as const;

declare module 'i18next' {
  interface CustomTypeOptions {
    resources: { translation: typeof en };
  }
}

test("an enum's leaves pass i18next's own check of keys", () => {
  expectTypeOf(t(createDeepEnumInterface(en).cart.empty)).toExtend<string>();
  // @ts-expect-error This leaf is not in the catalogue.
  t(createDeepEnumInterface({ cart: { full: '' } }).cart.full);
});
