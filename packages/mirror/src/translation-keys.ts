import { isPlainObject, mapLeaves, setOwn } from '@keytree/core';
import type { TranslationKeys } from './translation-key-types';

const caller = 'translationKeys';

/** A key in one of i18next's plural forms, with the key that `t` takes for it as the first group. */
const PLURAL_KEY = /^([\s\S]+?)(?:_ordinal)?_(?:zero|one|two|few|many|other)$/;

/**
 * Generates the keys of an i18next catalogue, typed so that `t` takes them. The plural forms
 * `item_one` and `item_other` become the one key `item`. An array is a leaf, and no key is escaped.
 *
 * @param catalogue - The translations of one namespace in one language.
 * @param options - `{ namespace: 'shop' }` puts `shop:` before every key.
 * @returns An object of the same shape, in which each leaf is its own key.
 * @throws `TypeError` on a cycle or a catalogue that is no plain object; `RangeError` for more than
 * 500 levels or 5,000,000 values.
 *
 * @example
 * ```ts
 * import { translationKeys } from '@keytree/mirror';
 *
 * const en = { cart: { title: 'Cart', item_one: '1 item', item_other: '{{count}} items' } };
 * translationKeys(en); // => { cart: { title: 'cart.title', item: 'cart.item' } }
 * translationKeys(en, { namespace: 'shop' }).cart.item; // => 'shop:cart.item'
 * ```
 */
export function translationKeys<
  TCatalogue extends object,
  const TNamespace extends string | undefined = undefined,
>(
  catalogue: TCatalogue,
  options?: { readonly namespace?: TNamespace },
): TranslationKeys<TCatalogue, TNamespace>;
export function translationKeys(
  catalogue: object,
  options?: { readonly namespace?: string | undefined },
): unknown {
  const { namespace = '' } = options ?? {};
  if (!isPlainObject(catalogue))
    throw new TypeError(`${caller}: the catalogue must be a plain object.`);
  if (typeof namespace !== 'string')
    throw new TypeError(`${caller}: the namespace must be a string.`);
  const prefix = namespace && `${namespace}:`;
  return mapLeaves(
    catalogue,
    { caller, isBranch: isPlainObject, enter: foldPlurals },
    (_, path) => prefix + path,
  );
}

/** A branch with one key in the place of each family of plural forms. */
function foldPlurals(branch: object): object {
  const entries = new Map<string, unknown>(Object.entries(branch));
  const isText = (key: string): boolean => entries.has(key) && !isPlainObject(entries.get(key));
  // `step_one` alone is no plural, and a key that a branch has taken cannot stand for one.
  const isFamily = (base: string): boolean =>
    (isText(`${base}_other`) || isText(`${base}_ordinal_other`)) &&
    !isPlainObject(entries.get(base));

  const folded = {};
  for (const [key, value] of entries) {
    const base = isText(key) ? PLURAL_KEY.exec(key)?.[1] : undefined;
    setOwn(folded, base !== undefined && isFamily(base) ? base : key, value);
  }
  return folded;
}
