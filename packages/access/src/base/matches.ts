import type { IsPattern, Key } from '@keytree/core';

/**
 * Whether a declared key equals a key of a path. It is `boolean` if either is a wide type, such as
 * `string`.
 */
export type Matches<TDeclared, TKey> =
  TDeclared extends Key ?
    TKey extends `${TDeclared}` ?
      IsPattern<TDeclared> extends true ?
        boolean
      : true
    : `${TDeclared}` extends Unbranded<TKey> ? boolean
    : false
  : false;

/** An index whose type has a brand may still be any position. */
type Unbranded<TKey> =
  TKey extends `${number}` ?
    IsPattern<TKey> extends true ?
      `${number}`
    : TKey
  : TKey;
