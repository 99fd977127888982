import type { AnyValue, IsPattern, Leaf, PathOf } from '@keytree/core';

/**
 * The union of the leaf paths of an object. For an enum, or a branch of one, they are the strings
 * that it holds, postfix included.
 *
 * @example
 * ```ts
 * import { createDeepEnumInterface, type DeepEnumType } from '@keytree/access';
 *
 * const Tool = createDeepEnumInterface({ draw: { pen: 0, brush: 0 }, erase: 0 });
 * const tools: DeepEnumType<typeof Tool>[] = ['draw.pen', 'draw.brush', 'erase'];
 * ```
 */
export type DeepEnumType<TEnum> =
  // This conditional makes `tsc` write the type by name in a generic caller's declarations.
  [Leaf<TEnum>] extends [infer TLeaf] ? PathsOrValues<TLeaf> : never;

/** A tree is an enum if every leaf holds its path, with the same text before and after it. */
type PathsOrValues<TLeaves> =
  [SharedAffixes<TLeaves>] extends [never] ? PathOf<TLeaves> : ValueOrPath<TLeaves>;

/**
 * The text before and after the path that every leaf has in common. Inferring from a union of
 * functions' parameters turns the union into an intersection.
 */
type SharedAffixes<TLeaves> =
  VoteOf<TLeaves> extends (affixes: infer TShared) => void ? TShared : never;

/**
 * A function that takes the affixes that one leaf may have. A leaf typed `any` or `unknown` takes
 * any.
 */
type VoteOf<TLeaf> =
  TLeaf extends { path: infer TPath extends string; value: infer TValue } ?
    AnyValue extends TValue ? Takes<string>
    : [TValue] extends [`${'' | `${string}.`}${TPath}${string}`] ?
      // If the path holds `${string}`, as below a `Record`, its end cannot be found in the value.
      Takes<IsPattern<TPath> extends true ? string : Affixes<TValue, TPath>>
    : Takes<never>
  : never;

type Takes<TAffixes> = (affixes: TAffixes) => void;

/** Each way to find a path in a value, as a template: `'draw.pen!'` holds `'pen'` as `'draw.<>!'`. */
type Affixes<TValue, TPath extends string, TPrefix extends string = ''> =
  | (TValue extends `${TPath}${infer TPostfix}` ? `${TPrefix}<>${TPostfix}` : never)
  | (TValue extends `${infer TKey}.${infer TRest}` ? Affixes<TRest, TPath, `${TPrefix}${TKey}.`>
    : never);

/** The string that a leaf of an enum holds. A leaf typed `any` or `unknown` has only its path. */
type ValueOrPath<TLeaf> =
  TLeaf extends { value: infer TValue } ?
    AnyValue extends TValue ?
      PathOf<TLeaf>
    : TValue
  : never;
