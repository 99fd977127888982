/**
 * How a mirror or a matrix spells its strings. An option given as `undefined` takes its default.
 *
 * @example
 * ```ts
 * import { deepKeyMirror, type Config } from '@keytree/mirror';
 *
 * const shouting = { keyJoinString: '_', makeUpperCase: true } as const satisfies Config;
 * deepKeyMirror({ cart: { add: null } }, shouting).cart.add; // => 'CART_ADD'
 * ```
 */
export interface Config {
  /** Whether a string in the input follows its parent's path, or stays untouched. Default: `true`. */
  readonly prependKeyPath?: boolean | undefined;
  /** What stands between two keys. It is never upper-cased. Default: `'.'`. */
  readonly keyJoinString?: string | undefined;
  /** Whether to upper-case every segment. Default: `false`. */
  readonly makeUpperCase?: boolean | undefined;
  /** A first segment for every path. Default: none, which `''` means too. */
  readonly prefix?: string | undefined;
  /** Whether to deep-freeze the result. Nothing of the input is ever frozen. Default: `false`. */
  readonly freeze?: boolean | undefined;
  /** Whether to throw when two leaves give the same string. Default: `false`. */
  readonly unique?: boolean | undefined;
}
