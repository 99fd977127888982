/**
 * The options that set how `deepKeyMirror` and `matrix` generate their strings. An option given as
 * `undefined` takes its default.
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

/**
 * A parameter type that infers a `Config` and rejects unknown options. A bare type parameter would
 * let a typo in an option's name through.
 *
 * @example
 * ```ts
 * import type { Config, ConfigParameter } from '@keytree/core';
 *
 * const keep = <const TConfig extends Config>(config: ConfigParameter<TConfig>) => config;
 * // @ts-expect-error The option is `makeUpperCase`.
 * keep({ prefix: 'app', makeUppercase: true });
 * ```
 */
export type ConfigParameter<TConfig> = [keyof TConfig] extends [keyof Config] ? TConfig : Config;
