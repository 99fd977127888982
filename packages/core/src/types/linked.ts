// TypeScript links a property of a mapped type to its source only if the type maps over keys of that
// source, with no `as` or with one that only filters. Renaming one key loses the links of them all.
//
// Core does not export this type. A library imports it by its path, and so gets a copy in its own
// declarations, which works with every released core.

/**
 * The same type as `TResult`, in which each key that `TSource` has too is linked to it there. An
 * editor then finds the key's definition, references, comment and `@deprecated`, and can rename it.
 */
export type Linked<TResult, TSource> =
  // Listing the keys beside an index signature evaluates its value, which never ends in a recursive
  // type.
  string extends keyof TSource ? TResult
  : number extends keyof TSource ? TResult
  : TResult extends null | undefined ? TResult
  : // An array, a primitive and `object` have no keys to link.
  KeysOf<TResult> extends Record<string, unknown> ?
    { [K in keyof KeysWithLinks<KeysOf<TResult>, TSource>]: TResult[K] }
  : TResult;

/** The keys without their values, which an intersection would work out at once, and at every depth. */
type KeysOf<TResult> = { [K in keyof TResult]: unknown };

/**
 * Intersects the keys with the source's, since a property of an intersection links to its
 * declaration in every member.
 */
type KeysWithLinks<TKeys, TSource> = TKeys &
  Links<TKeys & KeysOf<TSource>, NamedKey<TKeys> & keyof TKeys>;

/** The keys are optional and read-only, so that in an intersection the other member decides both. */
type Links<TSource, TKey extends keyof TSource> = { readonly [K in TKey]?: unknown };

/** The keys without `string`, which in a union would absorb those that are declared beside it. */
type NamedKey<TKeys> =
  string extends keyof TKeys ? keyof { [K in keyof TKeys as string extends K ? never : K]: unknown }
  : keyof TKeys;
