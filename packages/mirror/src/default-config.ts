import type { Config } from '@keytree/core';

/**
 * The default options of `deepKeyMirror`. It is frozen: pass a `Config` to change them.
 *
 * @example
 * ```ts
 * import { deepKeyMirror, DefaultConfig } from '@keytree/mirror';
 *
 * deepKeyMirror({ a: { b: null } }, { ...DefaultConfig, keyJoinString: '/' }).a.b; // => 'a/b'
 * ```
 */
export const DefaultConfig = /* @__PURE__ */ Object.freeze({
  prependKeyPath: true,
  keyJoinString: '.',
  makeUpperCase: false,
  freeze: false,
  unique: false,
} as const satisfies Config);
