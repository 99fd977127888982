import type { Config } from './config';
import { duplicateCheck } from './internal/duplicate-check';
import type { Key } from './key';

/**
 * A `Config` with its defaults applied, as `labelStyle` returns it. Its properties fit
 * `WalkOptions`.
 *
 * @example
 * ```ts
 * import { labelStyle, type LabelStyle } from '@keytree/core';
 *
 * const style: LabelStyle = labelStyle('events');
 * style.separator; // => '.'
 * ```
 */
export interface LabelStyle {
  /** What stands between two keys. */
  separator: string;
  /** How a key is written in a label. */
  spellKey: (key: string) => string;
  /** The prefix as it is written, or `''`. */
  rootPath: string;
  /** Under `freeze`: freezes a finished branch. */
  leave: ((branch: object) => object) | undefined;
  /** Under `unique`: records a leaf's label, and throws if a leaf at other keys has it already. */
  claim: ((label: string, keys: readonly Key[]) => void) | undefined;
}

/**
 * Checks a `Config` and applies its defaults, so that every package generates its strings the same
 * way.
 *
 * @param caller - The function name that error messages start with.
 * @param config - The options that the user passed, if any.
 * @returns The options with their defaults applied, ready for `mapLeaves`.
 * @throws `TypeError` if `keyJoinString` or `prefix` is not a string.
 *
 * @example
 * ```ts
 * import { labelStyle } from '@keytree/core';
 *
 * labelStyle('events').separator; // => '.'
 *
 * const { rootPath, separator, spellKey } = labelStyle('events', { prefix: 'shop', makeUpperCase: true });
 * rootPath + separator + spellKey('cart'); // => 'SHOP.CART'
 * ```
 */
export function labelStyle(caller: string, config?: Config): LabelStyle {
  const { keyJoinString = '.', prefix = '', makeUpperCase, freeze, unique } = config ?? {};
  if (typeof keyJoinString !== 'string' || typeof prefix !== 'string') {
    throw new TypeError(`${caller}: keyJoinString and prefix must be strings.`);
  }
  const formatKey = makeUpperCase ? toUpperCase : asWritten;
  return {
    separator: keyJoinString,
    spellKey: formatKey,
    rootPath: formatKey(prefix),
    leave: freeze ? Object.freeze : undefined,
    claim: unique ? duplicateCheck(caller) : undefined,
  };
}

const toUpperCase = (key: string): string => key.toUpperCase();
const asWritten = (key: string): string => key;
