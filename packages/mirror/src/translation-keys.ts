import { isPlainObject, mapLeaves } from '@keytree/core';
import { foldKeys } from './translation-key-folding';
import type { SeparatorOption, TranslationKeys } from './translation-key-types';

const caller = 'translationKeys';

type Options = {
  namespace?: unknown;
  contexts?: unknown;
  keySeparator?: unknown;
  nsSeparator?: unknown;
};

/**
 * `translationKeys(en)` generates the keys of an i18next catalogue, typed so that `t` takes them.
 * The plural forms `item_one` and `item_other` become the one key `item`. A `kind_other` with no
 * other form gives both `kind` and `kind_other`. An array is a leaf, and no key is escaped.
 *
 * All type parameters are inferred from the arguments, so never pass them.
 *
 * @param catalogue - The translations of one namespace in one language.
 * @param options - `namespace: 'shop'` puts `shop:` before every key. `contexts: ['male']` folds
 * `friend_male` into `friend`. `keySeparator` and `nsSeparator` are those that you give i18next.
 * @returns An object of the same shape, in which each leaf is its own key.
 * @throws `TypeError` on a cycle, an invalid option or a catalogue that is not a plain object;
 * `RangeError` for more than 500 levels or 5,000,000 values.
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
  TContext extends string = never,
  TKeySeparator extends SeparatorOption = '.',
  TNsSeparator extends SeparatorOption = ':',
>(
  catalogue: TCatalogue,
  options?: {
    /** The namespace to put before every key. */
    readonly namespace?: TNamespace;
    /** The contexts to fold: with `['male']`, `friend_male` becomes `friend`. */
    readonly contexts?: readonly TContext[] | undefined;
    /** What stands between two keys, or `false` for a flat catalogue. Default: `'.'`. */
    readonly keySeparator?: TKeySeparator | undefined;
    /** What stands after the namespace, or `false` if keys name none. Default: `':'`. */
    readonly nsSeparator?: TNsSeparator | undefined;
  },
): TranslationKeys<TCatalogue, TNamespace, TContext, TKeySeparator, TNsSeparator>;
export function translationKeys(catalogue: object, options?: Options): unknown {
  if (!isPlainObject(catalogue)) {
    throw new TypeError(`${caller}: the catalogue must be a plain object.`);
  }
  // Any object may name the namespace and have other keys beside it, so `checkOptions` is too strict.
  const { namespace = '' } = options ?? {};
  const {
    contexts = [],
    keySeparator = '.',
    nsSeparator = ':',
  } = isPlainObject(options) ? options : {};
  checkContexts(contexts);
  const separator = readSeparator(keySeparator, 'keySeparator');
  const prefix = prefixOf(namespace, readSeparator(nsSeparator, 'nsSeparator'));

  // With no separator, i18next looks no deeper than the root, and takes an object there as one text.
  const isBranch = separator ? isPlainObject : (value: unknown) => value === catalogue;
  const enter = (branch: object): object => foldKeys(branch, contexts, isBranch);
  return mapLeaves(catalogue, { caller, isBranch, separator, enter }, (_, path) => prefix + path);
}

function checkContexts(contexts: unknown): asserts contexts is string[] {
  if (!Array.isArray(contexts) || [...contexts].some((name) => !name || typeof name !== 'string')) {
    throw new TypeError(`${caller}: contexts must be an array of non-empty strings.`);
  }
}

/** A separator that is turned off becomes `''`, which i18next reads in the same way. */
function readSeparator(separator: unknown, name: string): string {
  if (separator === false || typeof separator === 'string') return separator || '';
  throw new TypeError(`${caller}: ${name} must be a string or false.`);
}

function prefixOf(namespace: unknown, separator: string): string {
  if (typeof namespace !== 'string') {
    throw new TypeError(`${caller}: the namespace must be a string.`);
  }
  if (namespace && !separator) {
    throw new TypeError(`${caller}: a namespace needs an nsSeparator. Pass it to t as ns.`);
  }
  return namespace && namespace + separator;
}
