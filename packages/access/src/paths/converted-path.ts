import type { AnyPath, EscapeKey, IsIndex, IsPattern, PathKeys } from '@keytree/core';

/**
 * A path in dot notation, as `toDotPath` returns it.
 *
 * @example
 * ```ts
 * import type { DotPath } from '@keytree/access';
 *
 * const name: DotPath<`lines[${number}].qty`> = 'lines.0.qty';
 * ```
 */
export type DotPath<TPath extends AnyPath> =
  // This conditional makes `tsc` write the type by name in a generic caller's declarations.
  JoinDots<PathKeys<TPath>> extends infer TText extends string ? TText : never;

/**
 * A path with each array index in brackets, as `toBracketPath` returns it. It is `string` if a key
 * may or may not be an index.
 *
 * @example
 * ```ts
 * import type { BracketPath } from '@keytree/access';
 *
 * const name: BracketPath<`lines.${number}.qty`> = 'lines[0].qty';
 * ```
 */
export type BracketPath<TPath extends AnyPath> =
  JoinBrackets<PathKeys<TPath>> extends infer TText extends string ? TText : never;

/** Adds each key to `TDone`. `TDot` is empty before the first. A list of unknown length gives `string`. */
type JoinDots<TKeys, TDone extends string = '', TDot extends string = ''> =
  TKeys extends [infer TKey extends string, ...infer TRest] ?
    JoinDots<
      TRest,
      `${TDone}${TDot}${KindOf<TKey> extends 'unknown' ? string : EscapeKey<TKey>}`,
      '.'
    >
  : TKeys extends [] ? TDone
  : string;

/**
 * The same with brackets. `TFiller` is `[""]` after an empty key, which a parser would otherwise
 * not see before a bracket.
 */
type JoinBrackets<
  TKeys,
  TDone extends string = '',
  TDot extends string = '',
  TFiller extends string = '',
> =
  TKeys extends [infer TKey extends string, ...infer TRest] ?
    // Takes each member of a union of keys on its own.
    TKey extends unknown ?
      KindOf<TKey> extends 'index' ? JoinBrackets<TRest, `${TDone}${TFiller}[${TKey}]`, '.'>
      : KindOf<TKey> extends 'name' ?
        JoinBrackets<TRest, `${TDone}${TDot}${EscapeKey<TKey>}`, '.', TKey extends '' ? '[""]' : ''>
      : string
    : never
  : TKeys extends [] ? TDone
  : string;

/** What a key is. Any `number` counts as an index, and any other key that is not a literal is unknown. */
type KindOf<TKey extends string> =
  IsPattern<TKey> extends true ?
    TKey extends `${number}` ?
      'index'
    : 'unknown'
  : IsIndex<TKey> extends true ? IfExact<TKey>
  : 'name';

/** Digits that a number cannot hold exactly, such as a long id, are a property name. */
type IfExact<TDigits> =
  TDigits extends `${infer TNumber extends number}` ?
    number extends TNumber ?
      'name'
    : 'index'
  : 'name';
