import type { IsPattern, Key } from '@keytree/core';

/** Whether a declared key is the one in a path: `boolean` where either stands for many. */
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
